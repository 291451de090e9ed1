package io.chanfield.demo.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
    @TempDir
    Path path;

    @Test
    void aDraftThatCannotBeRemovedLeavesNoOtherBehind() throws IOException {
        OutputFolder folder = new OutputFolder(path, List.of());
        folder.create("first.csv");
        Path stuck = files().get(0);
        folder.create("second.csv");
        Files.delete(stuck);
        Files.createDirectories(stuck.resolve("in the way"));

        assertThrows(IOException.class, folder::close);
        assertEquals(List.of(stuck), files());
    }

    private List<Path> files() throws IOException {
        try (Stream<Path> files = Files.list(path)) {
            return files.toList();
        }
    }
}
