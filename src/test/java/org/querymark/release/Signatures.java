package org.querymark.release;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.ClassUtils;

/** What a compiled program can rely on in a type, one fact a line. */
final class Signatures {
    private static final Pattern OWN_TYPE = Pattern.compile("org\\.querymark\\.[\\w.$]+");
    private static final Set<String> OF_EVERY_OBJECT = Set.of("equals", "hashCode", "toString");

    private Signatures() {}

    /** Prints the list for a release: the grading package, and every type that it takes and gives. */
    public static void main(String[] arguments) throws ClassNotFoundException {
        Deque<Class<?>> waiting = new ClassFileImporter()
                        .withImportOption(location -> !location.contains("/test-classes/"))
                        .importPackages("org.querymark.grading")
                        .stream()
                        .map(JavaClass::reflect)
                        .collect(Collectors.toCollection(ArrayDeque::new));
        Map<String, SortedSet<String>> reached = new TreeMap<>();
        while (!waiting.isEmpty()) {
            Class<?> type = waiting.pop();
            if (isPublic(type) && !reached.containsKey(type.getName())) {
                SortedSet<String> facts = of(type);
                reached.put(type.getName(), facts);
                for (var named :
                        OWN_TYPE.matcher(String.join(" ", facts)).results().toList()) {
                    waiting.add(load(named.group()));
                }
                if (type.isSealed()) {
                    waiting.addAll(Set.of(type.getPermittedSubclasses()));
                }
            }
        }
        reached.forEach((name, facts) -> System.out.println(name + "\n  " + String.join("\n  ", facts)));
    }

    static Class<?> load(String name) throws ClassNotFoundException {
        return Class.forName(name, false, Signatures.class.getClassLoader());
    }

    static boolean isPublic(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && (type.getEnclosingClass() == null || isPublic(type.getEnclosingClass()));
    }

    /** Inherited members count as the type's own, so a member may move up. */
    static SortedSet<String> of(Class<?> type) {
        SortedSet<String> facts = new TreeSet<>();
        facts.add(!type.isInterface() ? "class" : "interface");
        if (type.isInterface() && !type.isSealed()) {
            facts.add("implemented by "
                    + Stream.of(type.getMethods())
                            .filter(method -> Modifier.isAbstract(method.getModifiers()))
                            .map(Member::getName)
                            .sorted()
                            .toList());
        }
        Stream.concat(ClassUtils.getAllSuperclasses(type).stream(), ClassUtils.getAllInterfaces(type).stream())
                .filter(parent -> isPublic(parent) && !parent.getName().matches("java\\.lang\\.(Object|constant.*)"))
                .forEach(parent -> facts.add("is a " + parent.getName()));
        Stream.of(type.getConstructors())
                .forEach(constructor -> facts.add("new" + parameters(constructor.getGenericParameterTypes())));
        Stream.of(type.getFields())
                .filter(Signatures::isOwn)
                .forEach(field -> facts.add(describe(field, "", field.getGenericType())));
        Stream.of(type.getMethods())
                .filter(method -> isOwn(method) && !method.isSynthetic())
                .forEach(method -> facts.add(describe(
                        method, parameters(method.getGenericParameterTypes()), method.getGenericReturnType())));
        return facts;
    }

    private static boolean isOwn(Member member) {
        return OWN_TYPE.matcher(member.getDeclaringClass().getName()).matches()
                && !OF_EVERY_OBJECT.contains(member.getName());
    }

    private static String describe(Member member, String parameters, Type type) {
        return (Modifier.isStatic(member.getModifiers()) ? "static " : "") + member.getName() + parameters + ": "
                + type.getTypeName();
    }

    private static String parameters(Type[] types) {
        return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", ", "(", ")"));
    }
}
