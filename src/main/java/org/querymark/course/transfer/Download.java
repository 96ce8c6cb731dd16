package org.querymark.course.transfer;

import org.querymark.exchange.FileNames;

/** A file for someone to save. Its name is plain ASCII, and so safe in a header. */
public final class Download {
    private static final String ZIP = "application/zip";

    private final String name;
    private final String mediaType;
    private final byte[] content;

    Download(String name, String mediaType, byte[] content) {
        this.name = name;
        this.mediaType = mediaType;
        this.content = content;
    }

    static Download zip(String title, String fallback, byte[] content) {
        return new Download(FileNames.stem(title, fallback) + ".zip", ZIP, content);
    }

    /** The value of the Content-Disposition header. */
    public String disposition() {
        return "attachment; filename=\"" + name + "\"";
    }

    public String mediaType() {
        return mediaType;
    }

    public byte[] content() {
        return content;
    }
}
