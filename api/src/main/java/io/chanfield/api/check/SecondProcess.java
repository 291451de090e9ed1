package io.chanfield.api.check;

import io.chanfield.api.Discovery;
import io.chanfield.api.SpatialConsistency;
import io.chanfield.api.SpatialConsistencyProvider;
import io.chanfield.api.check.Messages.Answer;
import io.chanfield.api.check.Messages.Request;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The program that {@link ProcessChecks} starts. It rebuilds a provider, and answers with its values and its races. */
final class SecondProcess {
    /** The exit status of a process that iterates in the same direction as the first, and so has done nothing. */
    static final int TOO_ALIKE = 75;

    static final String REQUEST = "request";
    static final String ANSWER = "answer";

    private SecondProcess() {}

    /** Takes a folder, and the first process's {@link #iterationOrder}. */
    public static void main(String[] args) throws IOException, ReflectiveOperationException {
        if (args[1].equals(iterationOrder())) {
            System.exit(TOO_ALIKE);
        }
        Path folder = Path.of(args[0]);
        Request request = Request.read(folder.resolve(REQUEST));
        SpatialConsistencyProvider provider = rebuild(request.className(), request.selector());
        List<String> values = ProcessChecks.values(provider);
        List<CheckResult> races = new ArrayList<>();
        for (Subject subject : Subject.all(provider)) {
            if (request.subjects().contains(subject.name())) {
                ConformanceKit.threads(subject, new Findings(races::add));
            }
        }
        new Answer(values, races).write(folder.resolve(ANSWER));
        System.exit(0); // Whatever threads a provider has started.
    }

    /**
     * The direction in which this process reads {@code Set.of} and {@code Map.of}, which the JDK picks at random. In the
     * other direction every such set of two or more has another order, and so has every such map of three or more.
     */
    static String iterationOrder() {
        return Set.of("forwards", "backwards").iterator().next();
    }

    /** From the declared providers, or else from the class, since a provider under test need not be declared yet. */
    private static SpatialConsistencyProvider rebuild(String className, String selector)
            throws ReflectiveOperationException {
        String name = selector.split(":", 2)[0];
        for (SpatialConsistencyProvider declared : SpatialConsistency.providers()) {
            if (declared.name().equals(name)) {
                SpatialConsistencyProvider provider = configured(declared, selector);
                if (provider.getClass().getName().equals(className)) {
                    return provider;
                }
            }
        }
        Constructor<? extends SpatialConsistencyProvider> constructor;
        try {
            constructor = Class.forName(className)
                    .asSubclass(SpatialConsistencyProvider.class)
                    .getDeclaredConstructor();
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException(
                    className + " is not declared as a provider, and has no constructor without arguments", e);
        }
        constructor.setAccessible(true);
        return configured(constructor.newInstance(), selector);
    }

    private static SpatialConsistencyProvider configured(SpatialConsistencyProvider provider, String selector) {
        return provider.selector().equals(selector)
                ? provider
                : new Discovery(List.of(provider), List.of()).provider(selector);
    }
}
