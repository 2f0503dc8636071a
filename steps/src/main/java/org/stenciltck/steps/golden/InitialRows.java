package org.stenciltck.steps.golden;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.stenciltck.calls.CallSource;
import org.stenciltck.calls.Command;
import org.stenciltck.calls.Numbers;
import org.stenciltck.reports.result.Skip;
import org.stenciltck.reports.result.Survey;
import org.stenciltck.steps.bench.Bench;
import org.stenciltck.steps.bench.Grid;
import org.stenciltck.steps.bench.Offer;
import org.stenciltck.steps.check.QueryChecks;
import org.stenciltck.steps.check.Trial;
import org.stenciltck.tables.Columns;
import org.stenciltck.tables.Row;
import org.stenciltck.tables.Table;

/** Runs a table of the values that queries give in a new context, at each stencil depth that is offered. */
public final class InitialRows {
    private static final Columns COLUMNS = new Columns(List.of("clause", "bits", "query", "value"), List.of("note"));

    private record Case(int line, List<String> clauses, int bits, int query, int value) {
        String inputs() {
            return "a new " + bits + "-bit context";
        }

        String id() {
            return RowId.of(bits + " " + query);
        }
    }

    private InitialRows() {}

    private static Case read(Row row) {
        return new Case(
                row.line(),
                row.words("clause"),
                row.integer("bits"),
                row.value("query", 0, CallSource::value),
                row.value("value", 0, CallSource::value));
    }

    public static void run(Trial trial, String name) {
        Bench bench = trial.bench();
        List<Case> rows = GoldenData.read(name, in -> Table.read(name, in, COLUMNS, InitialRows::read)).rows().stream()
                .filter(row -> GoldenData.isFor(trial, row.clauses()) && trial.wants(row::id))
                .toList();
        trial.showRows(Stream.concat(
                        Stream.of(List.of("line", "bits", "query", "value")),
                        rows.stream()
                                .map(row -> List.of(
                                        String.valueOf(row.line()),
                                        String.valueOf(row.bits()),
                                        QueryChecks.name(row.query()),
                                        Numbers.hex(row.value()))))
                .toList());
        RowTally tally = new RowTally(trial);
        for (Case row : rows) {
            Optional<Survey.Grant> grant = bench.offer().grant(got -> got.stencilBits() == row.bits());
            Optional<Skip> obstacle = grant.isEmpty()
                    ? Optional.of(Offer.notOffered(row.bits() + " stencil bits"))
                    : bench.offer()
                            .obstacleTo(Command.GET_INTEGER.with(row.query()).needs());
            if (obstacle.isPresent()) {
                tally.left(obstacle.get(), row.line());
                continue;
            }
            tally.ran();
            bench.open(Grid.roomy(1, 1), grant.orElseThrow().wanted());
            QueryChecks.of(trial)
                    .reads(row.query(), row.value())
                    .ifPresent(wrong -> wrong.report(trial, row.id(), name + ":" + row.line(), row.inputs()));
        }
        tally.conclude();
    }
}
