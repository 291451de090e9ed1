package io.chanfield.demo.fields;

import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** The values that were used last, until the garbage collector needs their room. Safe to share between threads. */
public final class Recent<K, V> {
    private final int most;
    private final Map<K, SoftReference<V>> byLastUse = new LinkedHashMap<>(16, 0.75f, true);

    public Recent(int most) {
        this.most = most;
    }

    public synchronized Optional<V> find(K key) {
        return Optional.ofNullable(byLastUse.get(key)).map(SoftReference::get);
    }

    public synchronized void add(K key, V value) {
        byLastUse.put(key, new SoftReference<>(value));
        if (byLastUse.size() > most) {
            byLastUse.remove(byLastUse.keySet().iterator().next());
        }
    }
}
