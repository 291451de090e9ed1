package io.chanfield.demo.model;

import io.chanfield.demo.propagation.Column;
import io.chanfield.demo.propagation.Propagation;
import io.chanfield.demo.tables.ParameterTable;
import java.util.Map;

/** What a {@link ModelBuilder} has settled, for the steps to read. */
record Setup(
        Scenario scenario,
        Edition edition,
        double frequencyHz,
        Detail detail,
        Procedure procedure,
        StateChoice stateChoice,
        ParameterTable table,
        Propagation propagation,
        Map<LinkState, Column> columns) {}
