package org.querymark.web.monitoring;

import io.prometheus.metrics.core.metrics.CounterWithCallback;
import io.prometheus.metrics.core.metrics.GaugeWithCallback;
import io.prometheus.metrics.core.metrics.Histogram;
import io.prometheus.metrics.model.registry.PrometheusRegistry;
import io.prometheus.metrics.model.snapshots.MetricSnapshots;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryUsage;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.querymark.course.vitals.Vitals;
import org.querymark.sandbox.Sandbox;

/** This node's metrics. Each is described in docs/operators.md. */
@ApplicationScoped
class Metrics {
    private final PrometheusRegistry registry = new PrometheusRegistry();

    private final Histogram requests = Histogram.builder()
            .name("querymark_request_seconds")
            .help("The time to answer an HTTP request.")
            .labelNames("method", "status")
            .classicOnly()
            .classicUpperBounds(0.025, 0.1, 0.25, 0.5, 1, 2, 5, 15)
            .withoutExemplars()
            .register(registry);

    @Inject
    private Vitals vitals;

    /** One for all the gauges of a scrape, which so waits only once for a database that hangs. */
    private volatile Vitals.Reading reading = new Vitals.Reading(null, false);

    @PostConstruct
    void register() {
        gauge("querymark_up", "Whether a database server answers.", "server", values -> {
            values.call(reading.recordsAnswer() ? 1 : 0, "records");
            values.call(reading.sandboxAnswers() ? 1 : 0, "sandbox");
        });
        gauge(
                "querymark_jobs",
                "Grading jobs of all nodes.",
                "state",
                values -> Optional.ofNullable(reading.backlog()).ifPresent(backlog -> {
                    values.call((double) backlog.waiting(), "waiting");
                    values.call((double) backlog.running(), "running");
                    values.call((double) backlog.failing(), "failing");
                }));
        GaugeWithCallback.builder()
                .name("querymark_oldest_job_seconds")
                .help("How long the oldest grading job has been due.")
                .callback(values -> Optional.ofNullable(reading.backlog())
                        .ifPresent(backlog -> values.call(backlog.oldestSeconds())))
                .register(registry);
        gauge(
                "querymark_sandbox_connections",
                "Connections to the sandbox in use, and waited for.",
                "state",
                values -> {
                    Sandbox.Usage usage = vitals.sandboxUsage();
                    values.call(usage.running(), "running");
                    values.call(usage.waiting(), "waiting");
                });
        counter(
                "querymark_sandbox_queries_total",
                "Untrusted queries run or checked.",
                () -> vitals.sandboxUsage().queries());
        counter(
                "querymark_sandbox_stopped_total",
                "Untrusted queries that broke a limit.",
                () -> vitals.sandboxUsage().stopped());
        gauge("querymark_heap_bytes", "The Java heap.", "state", values -> {
            MemoryUsage heap = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage();
            values.call((double) heap.getUsed(), "used");
            values.call((double) heap.getMax(), "limit");
        });
    }

    private void gauge(String name, String help, String label, Consumer<GaugeWithCallback.Callback> reading) {
        GaugeWithCallback.builder()
                .name(name)
                .help(help)
                .labelNames(label)
                .callback(reading)
                .register(registry);
    }

    private void counter(String name, String help, LongSupplier reading) {
        CounterWithCallback.builder()
                .name(name)
                .help(help)
                .callback(values -> values.call((double) reading.getAsLong()))
                .register(registry);
    }

    void observe(String method, int status, Duration time) {
        // A client can make up methods without end, and each label's value is kept for ever.
        String known = method.equals("GET") || method.equals("POST") ? method : "other";
        requests.labelValues(known, status / 100 + "xx").observe(time.toNanos() / 1e9);
    }

    MetricSnapshots scrape() {
        reading = vitals.read();
        return registry.scrape();
    }
}
