package org.querymark.cli;

import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The data directory, for the commands that use one. */
final class DataOption {
    @Option(
            names = "--data",
            paramLabel = "DIR",
            defaultValue = "${env:QUERYMARK_DATA:-${sys:querymark.home:-.}/data}",
            description = "The folder for the records and the logs (default: ${DEFAULT-VALUE}).")
    Path folder;
}
