package io.chanfield.demo.output;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Any number of resources, closed as by one try statement: all of them, the last first, whichever fail. */
public final class Resources<T extends Closeable> implements Closeable {
    private final List<T> all = new ArrayList<>();

    public T add(T resource) {
        all.add(resource);
        return resource;
    }

    public List<T> all() {
        return Collections.unmodifiableList(all);
    }

    @Override
    public void close() throws IOException {
        closeFrom(0);
    }

    @SuppressWarnings("try") // The statement is there for its closing.
    private void closeFrom(int index) throws IOException {
        if (index < all.size()) {
            try (T unused = all.get(index)) {
                closeFrom(index + 1);
            }
        }
    }
}
