package io.chanfield.demo;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lists what the modules in a folder export, a line for each type, supertype and member. They must be on the class path. */
public final class Signatures {
    private Signatures() {}

    /** Prints the list for a release, from the folder of its jars. */
    public static void main(String[] args) throws IOException, ClassNotFoundException {
        of(Path.of(args[0])).forEach(System.out::println);
    }

    static SortedSet<String> of(Path jars) throws IOException, ClassNotFoundException {
        SortedSet<String> lines = new TreeSet<>();
        for (ModuleReference module : ModuleFinder.of(jars).findAll()) {
            Set<String> exported = module.descriptor().exports().stream()
                    .filter(export -> !export.isQualified())
                    .map(ModuleDescriptor.Exports::source)
                    .collect(Collectors.toSet());
            exported.forEach(name ->
                    lines.add(name + ": exported by " + module.descriptor().name()));
            for (String name : classNames(module)) {
                if (exported.contains(name.substring(0, Math.max(0, name.lastIndexOf('.'))))) {
                    describe(Class.forName(name, false, Signatures.class.getClassLoader()), lines);
                }
            }
        }
        return lines;
    }

    private static List<String> classNames(ModuleReference module) throws IOException {
        try (ModuleReader reader = module.open();
                Stream<String> files = reader.list()) {
            return files.filter(file -> file.endsWith(".class"))
                    .map(file -> file.replaceFirst("\\.class$", "").replace('/', '.'))
                    .toList();
        }
    }

    private static void describe(Class<?> type, Set<String> lines) {
        if (!isVisible(type)) {
            return;
        }
        Consumer<String> add =
                what -> lines.add(type.getName() + ": " + what.replaceAll("\\b[a-z][a-z.]*\\.(?=[A-Z])", ""));
        add.accept(type.toGenericString());
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .map(Type::getTypeName)
                .forEach(parent -> add.accept("is a " + parent));
        visible(type.getDeclaredFields()).map(Field::toGenericString).forEach(add);
        visible(type.getDeclaredConstructors())
                .map(Constructor::toGenericString)
                .forEach(add);
        visible(type.getDeclaredMethods()).map(Method::toGenericString).forEach(add);
    }

    private static boolean isVisible(Class<?> type) {
        return type == null || (Modifier.isPublic(type.getModifiers()) && isVisible(type.getEnclosingClass()));
    }

    private static <T extends Member> Stream<T> visible(T[] members) {
        return Stream.of(members)
                .filter(member ->
                        !member.isSynthetic() && (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0);
    }
}
