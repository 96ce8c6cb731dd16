package org.querymark.bench;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * What a piece of work took, in seconds. Processor time says more than the clock does on a machine with other work.
 *
 * @param databaseCpu the processor time of this process's descendants, which are the embedded sandbox
 */
record Effort(double elapsed, double javaCpu, double databaseCpu) {
    static Effort of(Runnable work) {
        Map<Long, Double> databaseBefore = descendants();
        double javaBefore = cpu(ProcessHandle.current());
        long start = System.nanoTime();
        work.run();
        double elapsed = (System.nanoTime() - start) / 1e9;
        double javaCpu = cpu(ProcessHandle.current()) - javaBefore;
        double databaseCpu = descendants().entrySet().stream()
                .mapToDouble(
                        process -> Math.max(0, process.getValue() - databaseBefore.getOrDefault(process.getKey(), 0.0)))
                .sum();
        return new Effort(elapsed, javaCpu, databaseCpu);
    }

    /** Each figure's own median. */
    static Effort median(List<Effort> efforts) {
        return new Effort(
                median(efforts, Effort::elapsed),
                median(efforts, Effort::javaCpu),
                median(efforts, Effort::databaseCpu));
    }

    private static double median(List<Effort> efforts, ToDoubleFunction<Effort> figure) {
        Series series = new Series();
        efforts.stream().mapToDouble(figure).forEach(series::add);
        return series.median();
    }

    double cpu() {
        return javaCpu + databaseCpu;
    }

    String describe() {
        return String.format(
                Locale.ROOT,
                "%.2f s; processor time %.2f s in Java and %.2f s in the database",
                elapsed,
                javaCpu,
                databaseCpu);
    }

    private static Map<Long, Double> descendants() {
        return ProcessHandle.current().descendants().collect(Collectors.toMap(ProcessHandle::pid, Effort::cpu));
    }

    private static double cpu(ProcessHandle process) {
        return process.info().totalCpuDuration().orElse(Duration.ZERO).toMillis() / 1e3;
    }
}
