package org.querymark.course.roster;

import org.querymark.course.Input;

/**
 * How a learning management system knows a student. What is not known is empty.
 *
 * @param idNumber Moodle's "ID number", Canvas's "SIS User ID"
 * @param lmsId Canvas's "ID"
 * @param login Canvas's "SIS Login ID"
 * @param section Canvas's "Section", Moodle's "Groups"
 */
public record LmsIdentity(String idNumber, String lmsId, String login, String section) {
    public static final LmsIdentity NONE = new LmsIdentity("", "", "", "");

    public LmsIdentity {
        idNumber = Input.optional("The ID number", idNumber, Input.LINE);
        lmsId = Input.optional("The LMS's ID", lmsId, Input.LINE);
        login = Input.optional("The LMS's login", login, Input.LINE);
        section = Input.optional("The section", section, Input.PROSE);
    }

    /** This identity, with what it lacks taken from {@code former}. */
    LmsIdentity over(LmsIdentity former) {
        return new LmsIdentity(
                idNumber.isEmpty() ? former.idNumber : idNumber,
                lmsId.isEmpty() ? former.lmsId : lmsId,
                login.isEmpty() ? former.login : login,
                section.isEmpty() ? former.section : section);
    }
}
