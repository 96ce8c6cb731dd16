package org.querymark.support;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.function.Function;
import java.util.function.ToIntBiFunction;
import org.jspecify.annotations.Nullable;

/** A bounded memory of results that can be worked out again. Thread-safe, and starts no thread of its own. */
public final class Memo<K, V> {
    private final Cache<K, V> cache;

    private Memo(Caffeine<? super K, ? super V> bounded) {
        cache = bounded.executor(Runnable::run).build();
    }

    public static <K, V> Memo<K, V> ofSize(int entries) {
        return new Memo<>(Caffeine.newBuilder().maximumSize(entries));
    }

    public static <K, V> Memo<K, V> ofWeight(long total, ToIntBiFunction<K, V> weight) {
        return new Memo<>(Caffeine.newBuilder().maximumWeight(total).<K, V>weigher(weight::applyAsInt));
    }

    public @Nullable V known(K key) {
        return cache.getIfPresent(key);
    }

    public void remember(K key, V value) {
        cache.put(key, value);
    }

    /** The work runs under no lock, so it may be slow or ask this memory again. Two threads may both do it. */
    public V recall(K key, Function<? super K, ? extends V> work) {
        V value = known(key);
        if (value == null) {
            value = work.apply(key);
            remember(key, value);
        }
        return value;
    }
}
