package io.chanfield.demo.fields;

import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Values that were worked out lately, within a budget of bytes and until the garbage collector needs their room. Threads
 * share it without a lock.
 *
 * <p>Room is made by dropping the values that follow the new one in the order of the keys' hash codes, which is as good as
 * at random. Dropping the oldest would fail all at once when terminals take turns and need a little more than the budget:
 * each value would go just before its next use.
 */
public final class Recent<K, V> {
    private record Entry<K, V>(K key, SoftReference<V> value, long bytes) {}

    private final long budgetBytes;
    private final AtomicLong bytes = new AtomicLong();

    /** Of two keys with one hash code, it holds the later. */
    private final ConcurrentNavigableMap<Integer, Entry<K, V>> byHash = new ConcurrentSkipListMap<>();

    public Recent(long budgetBytes) {
        this.budgetBytes = budgetBytes;
    }

    public Optional<V> find(K key) {
        Entry<K, V> entry = byHash.get(key.hashCode());
        return entry != null && entry.key.equals(key) ? Optional.ofNullable(entry.value.get()) : Optional.empty();
    }

    public void add(K key, V value, long valueBytes) {
        if (valueBytes > budgetBytes) {
            return;
        }
        int hash = key.hashCode();
        Entry<K, V> replaced = byHash.put(hash, new Entry<>(key, new SoftReference<>(value), valueBytes));
        bytes.addAndGet(valueBytes - (replaced == null ? 0 : replaced.bytes));
        while (bytes.get() > budgetBytes) {
            Map.Entry<Integer, Entry<K, V>> next =
                    Optional.ofNullable(byHash.higherEntry(hash)).orElseGet(byHash::firstEntry);
            if (next == null) {
                return;
            }
            if (byHash.remove(next.getKey(), next.getValue())) {
                bytes.addAndGet(-next.getValue().bytes);
            }
        }
    }
}
