package io.chanfield.demo.run;

import io.chanfield.demo.model.Blockage;
import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Detail;
import io.chanfield.demo.model.ModelBuilder;

/**
 * A run's model at the details that it needs.
 *
 * @param full with all that the results need
 * @param withoutRays for the forecast and the report
 * @param largeScaleOnly which sorts the links and draws the maps. It has no loss that would need clusters
 * @param follows whether links follow their tracks by procedure A
 */
public record RunModels(ChannelModel full, ChannelModel withoutRays, ChannelModel largeScaleOnly, boolean follows) {
    public static RunModels of(ModelBuilder builder, Detail detail, boolean follows) {
        return new RunModels(
                builder.detail(detail).build(),
                builder.detail(detail == Detail.LSP ? detail : Detail.CLUSTERS).build(),
                builder.detail(Detail.LSP).blockage(Blockage.NONE).oxygen(false).build(),
                follows);
    }
}
