package org.querymark.course.demo;

import java.util.List;

/** An account of the demo course. Its password is no secret. */
public record DemoLogin(String username, String password, String description) {
    private static final String PASSWORD = "querymark-demo";

    static final DemoLogin INSTRUCTOR = new DemoLogin("instructor", PASSWORD, "Demo Instructor");
    static final DemoLogin ASSISTANT = new DemoLogin("assistant", PASSWORD, "Demo Assistant");
    static final DemoLogin STUDENT = new DemoLogin("student", PASSWORD, "Demo Student");
    static final DemoLogin ADMINISTRATOR = new DemoLogin("admin", PASSWORD, "Demo Administrator");

    public static final List<DemoLogin> ALL = List.of(STUDENT, INSTRUCTOR, ASSISTANT, ADMINISTRATOR);
}
