package io.chanfield.demo.access;

import io.chanfield.demo.fields.Ends;
import io.chanfield.demo.propagation.ScenarioFacts;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;

/**
 * Shared secrets, as the JDK has them. A public method of the model would be exported, and kept for good. So a class of the model
 * leaves a function here when it is initialised, and whoever holds an instance can call it.
 *
 * <p>The model's types stand as parameters, because this package lies below theirs. A function is filed under all of its types, so
 * a caller gets it only by naming them rightly.
 */
public final class ModelAccess {
    /**
     * What the model of a site, of pairs or of satellites does for this module alone.
     *
     * @param <K> what is known of a link
     * @param <L> the link
     */
    public interface Secrets<K, L> {
        /** Opens a way of drawing one link again and again. It holds the link's own anchors, and its clusters' rays are {@link io.chanfield.demo.propagation.RaySource.Share shares} of them. */
        BiFunction<Ends, K, L> ownLink();

        /** Hands over links that go only as far as their state and their gain, each with its place. */
        void brief(Ends ends, List<K> known, ObjIntConsumer<L> user);
    }

    private record Types(Class<?> model, Class<?> known, Class<?> link) {}

    private static final Map<Types, Function<?, ?>> SECRETS = new ConcurrentHashMap<>();
    private static final Map<Enum<?>, ScenarioFacts> FACTS = new ConcurrentHashMap<>();

    private ModelAccess() {}

    public static <M, K, L> void share(
            Class<M> model, Class<K> known, Class<L> link, Function<M, Secrets<K, L>> secrets) {
        SECRETS.put(new Types(model, known, link), secrets);
    }

    @SuppressWarnings("unchecked") // It was filed under these types.
    public static <M, K, L> Secrets<K, L> of(M model, Class<K> known, Class<L> link) {
        return ((Function<M, Secrets<K, L>>) SECRETS.get(new Types(model.getClass(), known, link))).apply(model);
    }

    public static <S extends Enum<S>> void shareFacts(S[] scenarios, Function<S, ScenarioFacts> facts) {
        for (S scenario : scenarios) {
            FACTS.put(scenario, facts.apply(scenario));
        }
    }

    /** Of one of the model's scenarios. */
    public static ScenarioFacts facts(Enum<?> scenario) {
        return FACTS.get(scenario);
    }
}
