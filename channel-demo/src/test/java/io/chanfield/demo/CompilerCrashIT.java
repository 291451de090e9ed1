package io.chanfield.demo;

import io.chanfield.api.Positions;
import io.chanfield.api.SpatialConsistency;
import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Scenario;
import io.chanfield.demo.model.Site;
import io.chanfield.demo.model.SiteModel;
import io.chanfield.demo.study.measure.Scatter;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A loop over Math.max in the cluster powers crashes the JIT compiler of JDK 17.0.15: rarely, but always with these flags. */
class CompilerCrashIT {
    static final class Workload {
        private Workload() {}

        public static void main(String[] args) {
            SiteModel site = ChannelModel.builder(Scenario.UMA, 3.5e9, SpatialConsistency.provider("sos"))
                    .build()
                    .site(new Site("s", 250, 250, 25));
            Positions terminals = Scatter.inBox("t", 512, 500, 0);
            System.out.println(IntStream.range(0, 10)
                            .map(run -> site.links(terminals).size())
                            .sum() + " links");
        }
    }

    @Test
    void theClusterStepsSurviveOnStackReplacement(@TempDir Path folder) {
        List<String> words = List.of(
                "-Xbatch",
                "-XX:Tier4BackEdgeThreshold=9000",
                "-XX:Tier4InvocationThreshold=700",
                "-XX:Tier4MinInvocationThreshold=9000000",
                "-XX:ErrorLogTimeout=2",
                "-cp",
                Launch.LIB + "/*" + File.pathSeparator
                        + Path.of("target/test-classes").toAbsolutePath(),
                Workload.class.getName());
        Expect.mentions(Launch.succeed(Launch.java(Launch.JDK, words).directory(folder.toFile())), "5120 links");
    }
}
