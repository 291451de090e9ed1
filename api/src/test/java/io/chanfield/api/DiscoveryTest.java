package io.chanfield.api;

import static io.chanfield.api.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mockito.ArgumentCaptor;

class DiscoveryTest {
    private final SpatialConsistencyProvider mine = named("mine");
    private final Discovery found = new Discovery(List.of(named("other"), mine), List.of());

    public static final class Working implements SpatialConsistencyProvider {
        @Override
        public String name() {
            return "working";
        }

        @Override
        public CorrelatedRandomSource source(FieldSpec spec) {
            return (x, y, z) -> 0;
        }
    }

    @Test
    void aBareNameGivesTheProviderAsItIs() {
        assertSame(mine, found.provider("mine"));
        verify(mine, never()).configure(any());
    }

    @Test
    void optionsReachTheProviderTyped() {
        ProviderSettings settings = settingsOf("mine:size=12, file=C:\\a,b\\c.csv");
        assertEquals(OptionalInt.of(12), settings.integer("size", 1, 20));
        assertEquals(OptionalDouble.of(12), settings.number("size", 1, 20));
        assertEquals(Optional.of("C:\\a,b\\c.csv"), settings.text("file"));
        assertEquals(OptionalInt.empty(), settings.integer("absent", 1, 20));
        assertRefused(() -> settings.integer("size", 1, 10), "size", "mine", "from 1 to 10", "12");
        assertRefused(() -> settings.number("file", 1, 10), "file", "a number");
    }

    @Test
    void mistakesListWhatIsKnown() {
        assertRefused(() -> found.provider("mien"), "'mien'", "mine, other");
        assertRefused(() -> found.provider("mine:sise=1"), "'sise'", "size, file");
        assertRefused(() -> found.provider("mine:size"), "size", "needs a value");
        assertRefused(() -> found.provider("mine:size=1,size=2"), "twice");
        assertRefused(() -> SpatialConsistency.provider("sos"), "none is installed");
    }

    @Test
    void twoProvidersWithOneNameAreBothNamed() {
        Discovery clash = new Discovery(List.of(new Working(), named("working"), mine), List.of());
        assertRefused(() -> clash.provider("working"), Working.class.getName(), " and ", "Mockito");
        assertSame(mine, clash.provider("mine"));
    }

    @Test
    void aBrokenProviderIsReportedAndHidesNoOther(@TempDir Path folder) throws IOException {
        Path services = Files.createDirectories(folder.resolve("META-INF/services"));
        Files.write(
                services.resolve(SpatialConsistencyProvider.class.getName()),
                List.of("no.such.Provider", Working.class.getName()));
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            Discovery discovery = SpatialConsistency.discover(loader);
            assertEquals("working", discovery.provider("working").name());
            assertEquals(1, discovery.problems().size());
            assertTrue(discovery.problems().get(0).contains("no.such.Provider"));
            assertRefused(() -> discovery.provider("such"), "no.such.Provider");
        }
    }

    private ProviderSettings settingsOf(String selector) {
        found.provider(selector);
        ArgumentCaptor<ProviderSettings> settings = ArgumentCaptor.forClass(ProviderSettings.class);
        verify(mine).configure(settings.capture());
        return settings.getValue();
    }

    private static SpatialConsistencyProvider named(String name) {
        SpatialConsistencyProvider provider = mock(SpatialConsistencyProvider.class);
        when(provider.name()).thenReturn(name);
        when(provider.options()).thenReturn(List.of(new ProviderOption("size", ""), new ProviderOption("file", "")));
        return provider;
    }
}
