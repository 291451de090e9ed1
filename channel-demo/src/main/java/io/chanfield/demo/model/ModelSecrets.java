package io.chanfield.demo.model;

import io.chanfield.demo.access.ModelAccess;
import io.chanfield.demo.fields.Ends;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ObjIntConsumer;
import java.util.function.UnaryOperator;

/** What {@link ModelAccess} gives the rest of this module. The check refuses ends that the kind of link cannot have. */
record ModelSecrets(LinkGenerator generator, Gains gains, UnaryOperator<Ends> check)
        implements ModelAccess.Secrets<Known, Link> {
    @Override
    public BiFunction<Ends, Known, Link> ownLink() {
        OwnLink link = new OwnLink(generator);
        return (ends, known) -> link.apply(check.apply(ends), known);
    }

    @Override
    public void brief(Ends ends, List<Known> known, ObjIntConsumer<Link> user) {
        gains.brief(check.apply(ends), known, user);
    }
}
