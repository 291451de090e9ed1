package io.chanfield.api;

import java.util.List;
import java.util.Set;

/**
 * A method of generating random fields: the service that {@link SpatialConsistency} finds.
 *
 * <p>A provider implements {@link #name} and {@link #source}, has a public constructor without arguments, and is
 * declared both in {@code module-info.java} and in {@code META-INF/services}. It is immutable, safe to share between
 * threads, starts none and prints nothing. It draws all its randomness from {@link FieldSpec#random}, and keeps the
 * promise of {@linkplain io.chanfield.api this package}.
 */
public interface SpatialConsistencyProvider {

    /** {@return the name that users ask for, without a colon or spaces; a changed algorithm takes a new name} */
    String name();

    /**
     * Builds a field.
     *
     * @param spec the field's name and ACF
     * @return its source
     * @throws UnsupportedOperationException if this provider cannot build it; the message says what would work
     */
    CorrelatedRandomSource source(FieldSpec spec);

    /**
     * Builds many independent fields with one ACF. By default each variable has a source of its own.
     *
     * @param spec the bank's name and ACF
     * @param variables the number of fields, from 1 to {@link SourceBank#MAX_SIZE}
     * @return the bank
     * @throws UnsupportedOperationException if this provider cannot build it; the message says what would work
     */
    default SourceBank bank(FieldSpec spec, int variables) {
        return new SeparateSources(this, spec, variables);
    }

    /**
     * Builds a field over both ends of a link. By default the sum law is built from {@link #source}, and the product law
     * is refused.
     *
     * @param spec the field's name, ACFs and law
     * @return its source
     * @throws UnsupportedOperationException if this provider cannot build it; the message says what would work
     */
    default LinkSource link(LinkSpec spec) {
        return LinkMixing.link(this, spec);
    }

    /**
     * Builds many independent fields over both ends of a link. By default the sum law is built from banks, and the
     * product law from {@link #link}.
     *
     * @param spec the bank's name, ACFs and law
     * @param variables the number of fields, from 1 to {@link SourceBank#MAX_SIZE}
     * @return the bank
     * @throws UnsupportedOperationException if this provider cannot build it; the message says what would work
     */
    default LinkBank bank(LinkSpec spec, int variables) {
        return LinkMixing.bank(this, spec, variables);
    }

    /** {@return one line for users about the method, by default empty} */
    default String description() {
        return "";
    }

    /** {@return the kinds of field that this provider builds, by default all but product-law links} */
    default Set<Capability> capabilities() {
        return Set.of(Capability.LINEAR, Capability.PLANAR, Capability.SPATIAL, Capability.SUM_LINKS);
    }

    /** {@return the options that this provider takes, by default none} */
    default List<ProviderOption> options() {
        return List.of();
    }

    /**
     * Applies a user's options, leaving this provider as it is. A provider that has {@link #options} overrides this
     * method and {@link #selector}.
     *
     * @param settings values for at least one of the options; the others take their defaults
     * @return a provider with those settings
     * @throws IllegalArgumentException if a value is not allowed
     */
    default SpatialConsistencyProvider configure(ProviderSettings settings) {
        throw new UnsupportedOperationException(
                "provider " + name() + " does not implement configure; ask for it without options");
    }

    /**
     * Returns the text from which {@link SpatialConsistency#provider(String)} rebuilds this provider, for manifests and
     * for other processes.
     *
     * @return the name and the options in force, such as {@code sos:sinusoids=512}; by default the name
     */
    default String selector() {
        return name();
    }
}
