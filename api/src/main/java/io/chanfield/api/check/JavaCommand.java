package io.chanfield.api.check;

import java.io.File;
import java.lang.management.ManagementFactory;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The arguments that start a JVM like this one: its options, its module path and class path, and whatever a host has added
 * to those to load a provider, in a {@link URLClassLoader} or a module layer. The provider's module is opened, for
 * {@link SharedState}.
 */
final class JavaCommand {
    /** Agents, ports, logs and recordings belong to one process. The paths and the main module are given anew. */
    private static final Pattern LEFT_OUT = Pattern.compile("-agent|-javaagent|-Xrun|-Xdebug|-Xlog|-verbose"
            + "|-Dcom\\.sun\\.management|-XX:\\S*(FlightRecord|ArchiveClassesAtExit|Flags=)"
            + "|--module-path|-Djdk\\.module\\.|-Djava\\.class\\.path|[^-]");

    private JavaCommand() {}

    static Path launcher() {
        return Path.of(System.getProperty("java.home"), "bin", "java");
    }

    /** Everything up to and with the main class. The further options come after this JVM's, and so override them. */
    static List<String> arguments(Class<?> main, Class<?> provider, List<String> furtherOptions) {
        List<String> words = new ArrayList<>(options());
        words.addAll(furtherOptions);
        Set<String> modulePath = new LinkedHashSet<>(entries("jdk.module.path"));
        Set<String> classPath = new LinkedHashSet<>(entries("java.class.path"));
        Set<ModuleLayer> layers = new LinkedHashSet<>(List.of(ModuleLayer.boot()));
        for (Class<?> type : List.of(main, provider)) {
            addLoader(type.getClassLoader(), classPath);
            addLayer(type.getModule().getLayer(), layers, modulePath);
        }
        if (!modulePath.isEmpty()) {
            words.add("--module-path=" + String.join(File.pathSeparator, modulePath));
            words.add(layers.stream()
                    .flatMap(layer -> layer.modules().stream())
                    .map(Module::getName)
                    .collect(Collectors.joining(",", "--add-modules=", "")));
        }
        Module module = main.getModule();
        if (provider.getModule().isNamed()) {
            String opened = provider.getModule().getName();
            String reader = module.isNamed() ? module.getName() : "ALL-UNNAMED";
            provider.getModule()
                    .getPackages()
                    .forEach(each -> words.add("--add-opens=" + opened + "/" + each + "=" + reader));
        }
        if (!classPath.isEmpty()) {
            words.add("--class-path=" + String.join(File.pathSeparator, classPath));
        }
        words.add(module.isNamed() ? "--module=" + module.getName() + "/" + main.getName() : main.getName());
        return words;
    }

    /** A runtime image without java.management does not tell its options. */
    private static List<String> options() {
        if (ModuleLayer.boot().findModule("java.management").isEmpty()) {
            return List.of();
        }
        return ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> !LEFT_OUT.matcher(option).lookingAt())
                .toList();
    }

    private static List<String> entries(String property) {
        return Stream.of(System.getProperty(property, "").split(File.pathSeparator, -1))
                .filter(entry -> !entry.isEmpty())
                .toList();
    }

    /** Parents come first, as they do when a class is loaded. */
    private static void addLoader(ClassLoader loader, Set<String> classPath) {
        if (loader != null) {
            addLoader(loader.getParent(), classPath);
        }
        if (loader instanceof URLClassLoader urls) {
            for (URL url : urls.getURLs()) {
                try {
                    addFile(url.toURI(), classPath);
                } catch (URISyntaxException e) {
                    classPath.add(url.getPath()); // Some hosts do not escape a space.
                }
            }
        }
    }

    private static void addLayer(ModuleLayer layer, Set<ModuleLayer> layers, Set<String> modulePath) {
        if (layer != null && layers.add(layer)) {
            layer.parents().forEach(parent -> addLayer(parent, layers, modulePath));
            layer.configuration()
                    .modules()
                    .forEach(module -> module.reference().location().ifPresent(place -> addFile(place, modulePath)));
        }
    }

    private static void addFile(URI place, Set<String> path) {
        if ("file".equals(place.getScheme())) {
            path.add(Path.of(place).toString());
        }
    }
}
