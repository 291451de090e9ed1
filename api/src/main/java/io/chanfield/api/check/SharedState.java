package io.chanfield.api.check;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.LongSupplier;

/**
 * Sees, by reflection, whether calls leave a trace in what threads share: the objects that the calls hold, and the static
 * fields of the provider's classes. A trace is no fault, since a lock may guard it. It only tells where a long race is worth
 * its time. What is closed to reflection goes unseen, and so does a {@link ThreadLocal}, which is not shared.
 */
final class SharedState {
    /** The values that one look reads, nearest first, and the elements that it reads of one array. */
    private static final int MAX_VALUES = 5000;

    private static final int MAX_ELEMENTS = 128;
    private static final int MAX_CLASSES = 200;

    /** The bytes that follow the tag of an entry in a constant pool (JVMS 4.4), but for text. */
    private static final int[] ENTRY_BYTES = {0, 0, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2};

    private static final int TEXT = 1;
    private static final int CLASS = 7;

    private static final ClassValue<List<Field>> OPEN_FIELDS = new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
            List<Field> fields = new ArrayList<>();
            for (Class<?> each = type; each != null && each.getClassLoader() != null; each = each.getSuperclass()) {
                List.of(each.getDeclaredFields()).stream()
                        .filter(Field::trySetAccessible)
                        .forEach(fields::add);
            }
            return fields;
        }
    };

    private final List<Class<?>> classes = new ArrayList<>();

    /** Finds the classes that the provider's class names, directly or not, in its own jar or folder. */
    SharedState(Class<?> provider) {
        classes.add(provider);
        Set<String> seen = new HashSet<>(Set.of(provider.getName()));
        for (int i = 0; i < classes.size() && i < MAX_CLASSES; i++) {
            for (String name : namedBy(classes.get(i))) {
                try {
                    Class<?> type = seen.add(name) ? Class.forName(name, false, provider.getClassLoader()) : null;
                    if (type != null && type.getProtectionDomain().equals(provider.getProtectionDomain())) {
                        classes.add(type);
                    }
                } catch (ClassNotFoundException | LinkageError e) {
                    // A class that cannot be loaded holds no state.
                }
            }
        }
    }

    /**
     * Looks before and after the first call, which follows one at another position and one of another field. The trace must
     * show twice, so that a cache that only fills leaves none.
     */
    @SuppressWarnings("ReturnValueIgnored") // Only what the calls leave behind counts here.
    boolean isWrittenBy(LongSupplier first, LongSupplier otherPosition, LongSupplier otherField) {
        List<LongSupplier> calls = List.of(first, otherPosition, otherField);
        first.getAsLong();
        for (int round = 0; round < 2; round++) {
            otherPosition.getAsLong();
            otherField.getAsLong();
            long before = look(calls);
            first.getAsLong();
            if (look(calls) == before) {
                return false;
            }
        }
        return true;
    }

    /** A digest of the numbers within reach. */
    private long look(List<LongSupplier> calls) {
        Deque<Object> queue = new ArrayDeque<>(calls);
        classes.forEach(type -> addFields(type, null, queue));
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        long digest = 0;
        for (int count = 0; count < MAX_VALUES && !queue.isEmpty(); count++) {
            Object next = queue.remove();
            if (next instanceof Number || next instanceof Boolean || next instanceof Character) {
                digest = 31 * digest + (next instanceof Number n ? Double.hashCode(n.doubleValue()) : next.hashCode());
            } else if (next.getClass().isArray()
                    && next.getClass().componentType().isPrimitive()) {
                digest = 31 * digest + startOf(next);
            } else if (seen.add(next)) {
                try {
                    addContents(next, queue);
                } catch (RuntimeException e) {
                    // A collection that cannot be read goes unseen, which is no fault of the provider.
                }
            }
        }
        return digest;
    }

    /** A digest of the first elements of an array of primitives. */
    private static int startOf(Object array) {
        int length = Math.min(MAX_ELEMENTS, Array.getLength(array));
        Object start = Array.newInstance(array.getClass().componentType(), length);
        System.arraycopy(array, 0, start, 0, length);
        return Arrays.deepHashCode(new Object[] {start});
    }

    private static void addContents(Object holder, Deque<Object> queue) {
        if (holder instanceof Object[] array) {
            Arrays.stream(array).limit(MAX_ELEMENTS).forEach(value -> add(value, queue));
        } else if (holder instanceof Map<?, ?> map) {
            map.values().stream().limit(MAX_ELEMENTS).forEach(value -> add(value, queue));
        } else if (holder instanceof Collection<?> items) {
            items.stream().limit(MAX_ELEMENTS).forEach(value -> add(value, queue));
        } else if (holder instanceof AtomicReference<?> reference) {
            add(reference.get(), queue);
        } else if (!(holder instanceof ClassLoader || holder instanceof Thread)) {
            addFields(holder.getClass(), holder, queue);
        }
    }

    /** Those of the holder, or the static ones if it is null. */
    private static void addFields(Class<?> type, Object holder, Deque<Object> queue) {
        try {
            for (Field field : OPEN_FIELDS.get(type)) {
                if (Modifier.isStatic(field.getModifiers()) == (holder == null)) {
                    add(field.get(holder), queue);
                }
            }
        } catch (IllegalAccessException | LinkageError e) {
            // It goes unseen, and the race has its usual length.
        }
    }

    private static void add(Object value, Deque<Object> queue) {
        queue.add(Objects.requireNonNullElse(value, false));
    }

    /** The classes in the constant pool of a class file. */
    private static List<String> namedBy(Class<?> type) {
        try (InputStream file = type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
            if (file == null) {
                return List.of();
            }
            DataInputStream in = new DataInputStream(new ByteArrayInputStream(file.readAllBytes()));
            in.skipNBytes(8);
            String[] texts = new String[in.readUnsignedShort()];
            List<Integer> names = new ArrayList<>();
            for (int i = 1; i < texts.length; i++) {
                int tag = in.readUnsignedByte();
                if (tag == TEXT) {
                    texts[i] = in.readUTF();
                } else if (tag == CLASS) {
                    names.add(in.readUnsignedShort());
                } else if (tag < ENTRY_BYTES.length) {
                    in.skipNBytes(ENTRY_BYTES[tag]);
                    i += ENTRY_BYTES[tag] / 8; // A long or a double counts as two entries.
                } else {
                    return List.of();
                }
            }
            return names.stream().map(i -> texts[i].replace('/', '.')).toList();
        } catch (IOException e) {
            return List.of();
        }
    }
}
