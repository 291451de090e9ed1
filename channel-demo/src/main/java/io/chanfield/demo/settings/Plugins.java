package io.chanfield.demo.settings;

import io.chanfield.api.Discovery;
import io.chanfield.api.SpatialConsistency;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.internal.Message;
import io.chanfield.internal.cli.Command;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.module.Configuration;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/**
 * Loads providers from folders of jars, modular or plain. Each jar that declares one gets a loader of its own, so that a
 * failure has a name and harms no other. The other jars are there as libraries.
 */
public final class Plugins {
    /** Set by the launcher: the folder that holds bin, lib and plugins. */
    private static final String HOME = "chanfield.home";

    private static final String SERVICE = SpatialConsistencyProvider.class.getName();
    private static final String DECLARATION = "META-INF/services/" + SERVICE;

    private final Discovery installed = SpatialConsistency.discover();
    private final List<SpatialConsistencyProvider> providers = new ArrayList<>(installed.providers());
    private final List<String> problems = new ArrayList<>(installed.problems());
    private final List<Path> plain = new ArrayList<>();
    private final List<Path> modular = new ArrayList<>();
    private final List<Path> libraries = new ArrayList<>();

    private Plugins() {}

    /** Takes each {@code --plugins} out of the words, and returns their folders after that of the distribution. */
    public static List<Path> takeFolders(List<String> words) {
        List<Path> folders = new ArrayList<>();
        Optional.ofNullable(System.getProperty(HOME))
                .map(home -> Path.of(home, "plugins"))
                .filter(Files::isDirectory)
                .ifPresent(folders::add);
        String flag = Command.PLUGINS.name();
        for (int i = 0; i < words.size(); ) {
            if (!words.get(i).equals(flag) && !words.get(i).startsWith(flag + "=")) {
                i++;
                continue;
            }
            String word = words.remove(i);
            String folder =
                    !word.equals(flag) ? word.substring(flag.length() + 1) : i < words.size() ? words.remove(i) : "";
            if (folder.isEmpty() || !Files.isDirectory(Path.of(folder))) {
                throw new IllegalArgumentException(flag + " needs a folder of jars, and '" + folder + "' is none");
            }
            folders.add(Path.of(folder));
        }
        return folders;
    }

    /** Returns the installed providers and those of the folders, and warns of each jar that is broken. */
    public static Discovery discover(List<Path> folders, Consumer<Message> warnings) {
        Plugins plugins = new Plugins();
        Set<Path> jars = jarsIn(folders);
        jars.forEach(jar -> plugins.attempt(jar, () -> plugins.sort(jar)));
        plugins.plain.forEach(jar -> plugins.attempt(jar, () -> plugins.loadPlain(jar)));
        plugins.modular.forEach(jar -> plugins.attempt(jar, () -> plugins.loadModular(jar)));
        plugins.problems.forEach(problem -> warnings.accept(Message.warning("not loaded: " + problem)));
        if (!jars.isEmpty() && plugins.libraries.size() == jars.size()) {
            warnings.accept(
                    Message.warning("none of " + jars + " declares a provider in " + DECLARATION + " or module-info"));
        }
        return new Discovery(plugins.providers, plugins.problems);
    }

    static boolean isOurs(SpatialConsistencyProvider provider) {
        Class<?> type = provider.getClass();
        return type.getClassLoader() == Plugins.class.getClassLoader()
                && type.getPackageName().startsWith("io.chanfield.");
    }

    /** The jar of a provider that is not one of ours, and then the libraries that were loaded with it. */
    public static List<Path> jarsOf(SpatialConsistencyProvider provider) {
        Class<?> type = provider.getClass();
        Module module = type.getModule();
        boolean installed = type.getClassLoader() == Plugins.class.getClassLoader();
        if (isOurs(provider)) {
            return List.of();
        }
        Stream<String> libraries = installed
                ? Stream.empty()
                : type.getClassLoader() instanceof URLClassLoader loader
                        ? Stream.of(loader.getURLs()).map(URL::toString)
                        : Stream.ofNullable(module.getLayer())
                                .flatMap(layer -> layer.configuration().modules().stream())
                                .flatMap(each -> each.reference().location().stream())
                                .map(URI::toString)
                                .sorted();
        return Stream.concat(
                        Stream.ofNullable(type.getProtectionDomain().getCodeSource())
                                .map(source -> source.getLocation().toString()),
                        libraries)
                .filter(address -> address.startsWith("file:"))
                .map(address -> Path.of(URI.create(address)))
                .filter(Files::isRegularFile)
                .distinct()
                .toList();
    }

    private static Set<Path> jarsIn(List<Path> folders) {
        Set<Path> jars = new LinkedHashSet<>();
        for (Path folder : folders) {
            try (Stream<Path> files = Files.list(folder.toRealPath())) {
                files.filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
                        .sorted()
                        .forEach(jars::add);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return jars;
    }

    private void sort(Path jar) throws IOException {
        try (JarFile file = new JarFile(jar.toFile())) {
            if (file.getEntry(DECLARATION) != null) {
                plain.add(jar);
            } else if (file.getEntry("module-info.class") != null
                    && descriptor(jar).provides().stream()
                            .anyMatch(provides -> provides.service().equals(SERVICE))) {
                modular.add(jar);
            } else {
                libraries.add(jar);
            }
        }
    }

    private void loadPlain(Path jar) throws IOException {
        List<URL> path = new ArrayList<>(List.of(jar.toUri().toURL()));
        for (Path library : libraries) {
            path.add(library.toUri().toURL());
        }
        // The loader stays open, because its providers are in use until the process ends.
        ClassLoader loader = new URLClassLoader(path.toArray(URL[]::new), Plugins.class.getClassLoader()) {
            @Override
            public Enumeration<URL> getResources(String name) throws IOException {
                return name.equals(DECLARATION)
                        ? Collections.enumeration(List.of(findResource(name)))
                        : super.getResources(name);
            }
        };
        take(jar, SpatialConsistency.discover(loader));
    }

    private void loadModular(Path jar) {
        ModuleLayer boot = ModuleLayer.boot();
        Path[] path = Stream.concat(Stream.of(jar), libraries.stream()).toArray(Path[]::new);
        Configuration modules = boot.configuration()
                .resolve(
                        ModuleFinder.of(),
                        ModuleFinder.of(path),
                        Set.of(descriptor(jar).name()));
        take(
                jar,
                SpatialConsistency.discover(boot.defineModulesWithOneLoader(modules, Plugins.class.getClassLoader())));
    }

    /** A search also finds what is installed, through the parent loader or layer. */
    private void take(Path jar, Discovery found) {
        int before = providers.size() + problems.size();
        found.providers().stream()
                .filter(provider ->
                        installed.providers().stream().noneMatch(own -> own.getClass() == provider.getClass()))
                .forEach(providers::add);
        found.problems().stream()
                .filter(problem -> !installed.problems().contains(problem))
                .forEach(problem -> problems.add(jar + ": " + problem));
        if (providers.size() + problems.size() == before) {
            problems.add(jar + ": it declares no provider that is not installed already");
        }
    }

    private static ModuleDescriptor descriptor(Path jar) {
        return ModuleFinder.of(jar).findAll().iterator().next().descriptor();
    }

    private void attempt(Path jar, Step step) {
        try {
            step.run();
        } catch (IOException | RuntimeException | LinkageError e) {
            problems.add(jar + ": " + e);
        }
    }

    @FunctionalInterface
    private interface Step {
        void run() throws IOException;
    }
}
