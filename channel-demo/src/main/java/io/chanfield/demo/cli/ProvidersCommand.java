package io.chanfield.demo.cli;

import io.chanfield.api.Discovery;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.demo.settings.Flags;
import io.chanfield.internal.cli.Arguments;
import io.chanfield.internal.cli.Command;
import java.io.PrintWriter;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** {@code chanfield providers}. */
final class ProvidersCommand extends Command {
    private final Supplier<Discovery> providers;

    ProvidersCommand(Supplier<Discovery> providers) {
        super("providers", "list the installed providers, with their options", "--plugins my-jars");
        this.providers = providers;
    }

    @Override
    protected int execute(Arguments arguments, PrintWriter out, PrintWriter err) {
        Discovery found = providers.get();
        for (SpatialConsistencyProvider provider : found.providers()) {
            out.println(provider.name() + (provider.description().isEmpty() ? "" : ": " + provider.description()));
            out.println(provider.capabilities().stream()
                    .sorted()
                    .map(capability -> Flags.word(capability).replace('_', ' '))
                    .collect(Collectors.joining(", ", "  builds: ", "")));
            provider.options().forEach(option -> out.println("  " + option.key() + "=  " + option.description()));
        }
        found.providers().forEach(provider -> found.provider(provider.name())); // Refuses a name that two have.
        return DONE;
    }
}
