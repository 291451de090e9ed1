package io.chanfield.demo.model;

import io.chanfield.demo.fields.Ends;

/**
 * A way from the conditions of links to the links: steps 3 to 10. The model's own has no memory. A {@link Follower} has another,
 * which keeps each channel of its link from one position to the next.
 */
interface LinkSteps {
    /** Only a blend has more than one role. */
    Link[] links(Blend.Role role, Ends ends, Condition[] drawn, Known[] known);

    /** The procedure by which the clusters are numbered. */
    Procedure procedure();

    /** Adds a part of a blend to those before it, which keep an amplitude. See {@link SoftLos#link} for the other two. */
    default Link blend(Blend.Role role, Link soFar, Link part, double weight, boolean namedAfterPart, int offset) {
        return new SoftLos(soFar, part, weight).link(namedAfterPart ? part : soFar, offset);
    }
}
