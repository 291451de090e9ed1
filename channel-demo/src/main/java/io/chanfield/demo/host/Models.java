package io.chanfield.demo.host;

import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.settings.Plugins;
import io.chanfield.internal.Require;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Builds a model from the flags that {@code chanfield channel} has for its model and its map.
 *
 * <pre>{@code
 * ChannelModel model = Models.of("--scenario", "V2V-Urban", "--frequency", "5.9GHz", "--map", "city.poly.xml");
 * }</pre>
 *
 * <p>{@code --origin} and {@code --plugins} serve too. A map in degrees without an origin has x = y = 0 at its middle.
 *
 * @since 0.4.0
 */
public final class Models {
    private Models() {}

    /**
     * Builds a model, and passes over its warnings.
     *
     * @param flags as the words of a command line
     * @return the model
     * @throws IllegalArgumentException with the command's message, for a wrong flag or file
     * @throws java.io.UncheckedIOException if reading a file fails on the way
     */
    public static ChannelModel of(String... flags) {
        return HostModel.of(flags).model();
    }

    /**
     * Builds a model.
     *
     * @param flags as the words of a command line
     * @param warnings takes each warning and note that the command would print
     * @return the model
     */
    public static ChannelModel of(List<String> flags, Consumer<String> warnings) {
        HostModel host = HostModel.of(Require.present("flags", flags).toArray(String[]::new));
        Stream.of(host.takeMessages()).forEach(Require.present("warnings", warnings));
        return host.model();
    }

    /**
     * Finds a provider among the installed ones and those in folders of jars.
     *
     * @param selector its name with any options, such as {@code sos:sinusoids=256}
     * @param pluginFolders as {@code --plugins} takes them
     * @return the provider
     */
    public static SpatialConsistencyProvider provider(String selector, String... pluginFolders) {
        return Plugins.discover(Stream.of(pluginFolders).map(Path::of).toList(), message -> {})
                .provider(selector);
    }
}
