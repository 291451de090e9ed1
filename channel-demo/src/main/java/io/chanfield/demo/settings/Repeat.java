package io.chanfield.demo.settings;

import io.chanfield.internal.Message;
import io.chanfield.internal.cli.Arguments;
import io.chanfield.internal.cli.Flag;
import io.chanfield.internal.cli.FlagGroup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** A run that may repeat the manifest of an earlier one. */
public record Repeat(RunFlags flags, Optional<Manifest> earlier) {
    public static final Flag MANIFEST = new Flag("--manifest", "FILE", "repeat the run that wrote this manifest");

    /**
     * Gives the flags the settings of the manifest, if there is one.
     *
     * @param groups the command's flags, of which all are recorded but those on where and how to run
     * @param addable those that a manifest without them may be given, in case its files are now refused without
     */
    public static Repeat of(Arguments arguments, List<FlagGroup> groups, List<Flag> addable, Consumer<Message> user)
            throws IOException {
        List<Flag> recorded = FlagGroup.all(groups).stream()
                .filter(flag ->
                        !List.of(Flags.OUT_FOLDER, Flags.THREADS, MANIFEST).contains(flag))
                .toList();
        Optional<Path> file = arguments
                .optional(MANIFEST)
                .map(Path::of)
                .map(path -> Files.isDirectory(path) ? path.resolve(Manifest.FILE_NAME) : path);
        if (file.isEmpty()) {
            return new Repeat(new RunFlags(arguments, recorded, user), Optional.empty());
        }
        Manifest earlier = Manifest.read(file.get(), user);
        for (Flag flag : recorded) {
            // Inputs may have moved, and their checksums are compared.
            if (arguments.optional(flag).isPresent()
                    && !earlier.hasInput(flag)
                    && !(addable.contains(flag) && !earlier.has(flag))) {
                throw new IllegalArgumentException(flag.name() + " cannot be changed in a run that repeats a manifest");
            }
        }
        earlier.fillIn(arguments, recorded);
        arguments.fallBack(Flags.OUT_FOLDER, file.get().resolveSibling("repeat").toString());
        RunFlags flags = new RunFlags(arguments, recorded, user);
        flags.protect(file.get());
        return new Repeat(flags, Optional.of(earlier));
    }

    /** Once all inputs have been read, refuses a repeat whose inputs differ. */
    public void check() {
        earlier.ifPresent(before -> flags.manifest.checkRepeats(before, flags.messages));
    }
}
