package io.chanfield.demo.propagation;

/** The large-scale parameters, in the order in which 7.5 step 4 factors their cross-correlations. */
public enum Lsp {
    SF,
    K,
    DS,
    ASD,
    ASA,
    ZSD,
    ZSA;

    /** The same parameter, seen from the other end of the link. */
    Lsp mirrored() {
        return switch (this) {
            case ASD -> ASA;
            case ASA -> ASD;
            case ZSD -> ZSA;
            case ZSA -> ZSD;
            default -> this;
        };
    }

    /** Its name after {@code mu_} and {@code sigma_} in the tables. */
    String tableName() {
        return this == SF || this == K ? name() : "lg" + name();
    }
}
