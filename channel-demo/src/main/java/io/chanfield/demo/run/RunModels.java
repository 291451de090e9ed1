package io.chanfield.demo.run;

import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Detail;
import io.chanfield.demo.model.ModelBuilder;

/**
 * A run's model at the details that it needs.
 *
 * @param full with all that the results need
 * @param withoutRays for the forecast and the report
 * @param largeScaleOnly which sorts the links and draws the maps
 */
public record RunModels(ChannelModel full, ChannelModel withoutRays, ChannelModel largeScaleOnly) {
    public static RunModels of(ModelBuilder builder, Detail detail) {
        return new RunModels(
                builder.detail(detail).build(),
                builder.detail(detail == Detail.LSP ? detail : Detail.CLUSTERS).build(),
                builder.detail(Detail.LSP).build());
    }
}
