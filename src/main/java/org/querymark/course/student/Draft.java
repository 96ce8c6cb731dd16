package org.querymark.course.student;

/**
 * The text that a student had in the editor.
 *
 * @param writer names the browser tab that it was typed in
 * @param edition how many changes that tab had made
 */
public record Draft(String answer, String writer, long edition) {
    /** Tells this draft from every other of its question. */
    public String stamp() {
        return writer + ":" + edition;
    }
}
