package io.chanfield.demo.run;

import io.chanfield.demo.model.Blockage;
import io.chanfield.demo.model.Detail;
import io.chanfield.demo.model.ModelBuilder;
import java.util.function.Function;

/**
 * A run's model at the details that it needs.
 *
 * @param full with all that the results need
 * @param withoutRays for the forecast and the report
 * @param largeScaleOnly which sorts the links and draws the maps. It has no loss that would need clusters
 */
public record RunModels(LinkSupplier full, LinkSupplier withoutRays, LinkSupplier largeScaleOnly) {
    public static RunModels of(ModelBuilder builder, Detail detail, boolean linksPairs, boolean follows) {
        Function<ModelBuilder, LinkSupplier> supplier = each -> new LinkSupplier(each.build(), linksPairs, follows);
        return new RunModels(
                supplier.apply(builder.detail(detail)),
                supplier.apply(builder.detail(detail == Detail.LSP ? detail : Detail.CLUSTERS)),
                supplier.apply(
                        builder.detail(Detail.LSP).blockage(Blockage.NONE).oxygen(false)));
    }
}
