package org.querymark.web.account;

import java.io.Serializable;
import org.querymark.course.RefusedException;

/** A password that is typed twice. */
public class NewPassword implements Serializable {
    private static final long serialVersionUID = 1L;

    private String first = "";
    private String second = "";

    String confirmed() {
        if (!first.equals(second)) {
            throw RefusedException.invalid("The two passwords differ. Please type them again.");
        }
        return first;
    }

    public String getFirst() {
        return first;
    }

    public void setFirst(String first) {
        this.first = first;
    }

    public String getSecond() {
        return second;
    }

    public void setSecond(String second) {
        this.second = second;
    }
}
