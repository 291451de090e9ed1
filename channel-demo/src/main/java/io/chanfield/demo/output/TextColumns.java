package io.chanfield.demo.output;

import java.util.List;
import java.util.function.IntPredicate;

/** Lines up rows of text for a terminal. */
public final class TextColumns {
    private TextColumns() {}

    /** Two spaces part the columns. The test says which of them stand flush right. */
    public static List<String> aligned(List<List<String>> rows, IntPredicate flushRight) {
        List<StringBuilder> lines =
                rows.stream().map(row -> new StringBuilder()).toList();
        for (int column = 0; column < rows.get(0).size(); column++) {
            int index = column;
            int width =
                    rows.stream().mapToInt(row -> row.get(index).length()).max().orElseThrow();
            boolean right = flushRight.test(column);
            for (int row = 0; row < rows.size(); row++) {
                String cell = rows.get(row).get(column);
                String padding = " ".repeat(width - cell.length());
                lines.get(row).append(right ? padding + cell : cell + padding).append("  ");
            }
        }
        return lines.stream().map(line -> line.toString().stripTrailing()).toList();
    }
}
