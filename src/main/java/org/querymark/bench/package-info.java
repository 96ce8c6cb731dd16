/**
 * Measures the engine on a class's answers: each stage alone, greedy beside exhaustive search, and the whole grading
 * beside a plain result checker. It uses the engine only as other callers do. {@code Benchmark} is the way in.
 */
package org.querymark.bench;
