package io.chanfield.demo.run;

import io.chanfield.demo.links.LinkSets;
import io.chanfield.demo.model.Blockage;
import io.chanfield.demo.model.Detail;
import io.chanfield.demo.model.ModelBuilder;
import java.util.function.Function;

/**
 * A run's model at the details that it needs.
 *
 * @param full with all that the tables need, and the coefficients too unless they go through held anchors
 * @param withRays for held anchors, and for the report's fading
 * @param withoutRays for the forecast and the report
 * @param largeScaleOnly which sorts the links and draws the maps. It has no loss that would need clusters
 */
public record RunModels(
        LinkSupplier full, LinkSupplier withRays, LinkSupplier withoutRays, LinkSupplier largeScaleOnly) {
    /** A run goes site by site, so its threads are at few sites at a time, and memory does not grow with the sites. */
    private static final int SITES_KEPT = 2;

    public static RunModels of(ModelBuilder builder, Detail detail, boolean linksPairs, boolean follows) {
        Function<ModelBuilder, LinkSupplier> supplier =
                each -> new LinkSupplier(new LinkSets(each.build(), SITES_KEPT), linksPairs, follows);
        LinkSupplier full = supplier.apply(builder.detail(detail));
        return new RunModels(
                full,
                detail == Detail.RAYS ? full : supplier.apply(builder.detail(Detail.RAYS)),
                supplier.apply(builder.detail(detail == Detail.LSP ? detail : Detail.CLUSTERS)),
                supplier.apply(
                        builder.detail(Detail.LSP).blockage(Blockage.NONE).oxygen(false)));
    }
}
