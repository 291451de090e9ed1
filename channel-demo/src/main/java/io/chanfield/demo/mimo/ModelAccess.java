package io.chanfield.demo.mimo;

import io.chanfield.demo.fields.Ends;
import io.chanfield.demo.model.Known;
import io.chanfield.demo.model.Link;
import io.chanfield.demo.model.SiteModel;
import io.chanfield.demo.model.VehicleModel;
import io.chanfield.demo.propagation.RaySource;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/**
 * Reaches the one thing that this package needs of the model and that users must not see: a way of drawing one link that
 * holds the link's own anchors, and whose clusters' rays are {@link RaySource.Share shares} of them. Both packages are
 * exported, so a public method would be exported too. Within a module, a private look-up needs no permission.
 */
final class ModelAccess {
    private static final VarHandle OF_SITE = ownLinks(SiteModel.class);
    private static final VarHandle OF_PAIRS = ownLinks(VehicleModel.class);

    private ModelAccess() {}

    static BiFunction<Ends, Known, Link> ownLink(SiteModel site) {
        return open((Supplier<?>) OF_SITE.get(site));
    }

    static BiFunction<Ends, Known, Link> ownLink(VehicleModel pairs) {
        return open((Supplier<?>) OF_PAIRS.get(pairs));
    }

    @SuppressWarnings("unchecked") // It is the declared type of both fields.
    private static BiFunction<Ends, Known, Link> open(Supplier<?> ownLinks) {
        return (BiFunction<Ends, Known, Link>) ownLinks.get();
    }

    private static VarHandle ownLinks(Class<?> model) {
        try {
            return MethodHandles.privateLookupIn(model, MethodHandles.lookup())
                    .findVarHandle(model, "ownLinks", Supplier.class);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(model + " lacks the field that a LinkChannel reads", e);
        }
    }
}
