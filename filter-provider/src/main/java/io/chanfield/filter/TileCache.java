package io.chanfield.filter;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The tiles of all of a provider's maps, up to a number of bytes. The oldest that has not been read lately goes first.
 *
 * <p>A look-up that finds its tile in the table of shortcuts takes no lock. That race is harmless: a tile's contents
 * hang on final fields, and whatever is read there is checked against the address.
 */
final class TileCache {
    private static final int SHORTCUT_BITS = 15;

    /** Of a tile, beyond its nodes. */
    private static final int OVERHEAD_BYTES = 160;

    private record Address(long map, long column, long row) {}

    private static final class Tile {
        final long map;
        final long column;
        final long row;
        final float[] nodes;
        boolean readLately;

        Tile(Address address, float[] nodes) {
            map = address.map();
            column = address.column();
            row = address.row();
            this.nodes = nodes;
        }
    }

    private final long limitBytes;
    private final Tile[] shortcuts = new Tile[1 << SHORTCUT_BITS];
    private final Map<Address, Tile> oldestFirst = new LinkedHashMap<>();
    private final Lock[] building =
            Stream.generate(ReentrantLock::new).limit(256).toArray(Lock[]::new);
    private long bytes;
    private long built;

    TileCache(long limitBytes) {
        this.limitBytes = limitBytes;
    }

    /** Returns a tile's nodes if they are at hand, and otherwise null. */
    float[] find(long map, long column, long row) {
        Tile tile = shortcuts[slot(map, column, row)];
        if (tile == null || tile.map != map || tile.column != column || tile.row != row) {
            return findLocked(new Address(map, column, row));
        }
        if (!tile.readLately) {
            tile.readLately = true;
        }
        return tile.nodes;
    }

    synchronized long bytes() {
        return bytes;
    }

    /** How many tiles have been filtered. */
    synchronized long built() {
        return built;
    }

    private synchronized float[] findLocked(Address address) {
        Tile tile = oldestFirst.get(address);
        if (tile == null) {
            return null;
        }
        tile.readLately = true;
        shortcuts[slot(tile)] = tile;
        return tile.nodes;
    }

    /** Returns a tile's nodes, and builds them if need be. A second thread that wants the same tile waits for the first. */
    float[] get(long map, long column, long row, Supplier<float[]> builder) {
        Lock lock = building[slot(map, column, row) % building.length];
        lock.lock();
        try {
            float[] nodes = find(map, column, row);
            return nodes != null ? nodes : keep(new Address(map, column, row), builder.get());
        } finally {
            lock.unlock();
        }
    }

    private synchronized float[] keep(Address address, float[] nodes) {
        built++;
        Tile tile = new Tile(address, nodes);
        oldestFirst.put(address, tile);
        shortcuts[slot(tile)] = tile;
        bytes += size(tile);
        // Readers set the flags without the lock, so the second chances are counted.
        for (int chances = oldestFirst.size(); bytes > limitBytes && oldestFirst.size() > 1; chances--) {
            Address oldest = oldestFirst.keySet().iterator().next();
            Tile victim = oldestFirst.remove(oldest);
            if (victim == tile || (victim.readLately && chances > 0)) {
                victim.readLately = false;
                oldestFirst.put(oldest, victim);
            } else {
                bytes -= size(victim);
                if (shortcuts[slot(victim)] == victim) {
                    shortcuts[slot(victim)] = null;
                }
            }
        }
        return nodes;
    }

    private static long size(Tile tile) {
        return (long) Float.BYTES * tile.nodes.length + OVERHEAD_BYTES;
    }

    private static int slot(Tile tile) {
        return slot(tile.map, tile.column, tile.row);
    }

    /** Tiles of one map share a slot only if they are 128 tiles apart or more. */
    private static int slot(long map, long column, long row) {
        return (int) (map + column + 181 * row) & ((1 << SHORTCUT_BITS) - 1);
    }
}
