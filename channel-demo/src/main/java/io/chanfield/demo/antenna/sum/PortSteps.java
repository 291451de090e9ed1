package io.chanfield.demo.antenna.sum;

/**
 * How each ray's phase steps from one port of a {@link Line} to the next.
 *
 * @param within a panel
 * @param across the gap to the next panel
 */
public record PortSteps(Line line, Lanes within, Lanes across) {
    /** The cosines are those of the rays to the line. A step that the line never takes is not worked out. */
    public static PortSteps of(Line line, float[] cosines, Workspace workspace) {
        int perPanel = line.elements() / line.perPort();
        Lanes within = workspace.lanes(cosines.length);
        Lanes across = line.panels() > 1 ? workspace.lanes(cosines.length) : within;
        if (perPanel > 1) {
            within.setPhasors(cosines, (float) (line.offset(1) - line.offset(0)), 0);
        }
        if (line.panels() > 1) {
            across.setPhasors(cosines, (float) (line.offset(perPanel) - line.offset(perPanel - 1)), 0);
        }
        return new PortSteps(line, within, across);
    }

    public Lanes after(int port) {
        return endsAPanel(port) ? across : within;
    }

    /** Whether the step after a port is the same as the one before it. */
    public boolean repeatsAfter(int port) {
        return endsAPanel(port) == endsAPanel(port - 1);
    }

    private boolean endsAPanel(int port) {
        return line.panels() > 1 && (port + 1) * line.perPort() % line.elements() == 0;
    }
}
