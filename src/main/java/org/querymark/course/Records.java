package org.querymark.course;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.Query;
import jakarta.persistence.TypedQuery;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** The database of courses. Queries take their parameters by position, from {@code ?1}. */
@Internal
@ApplicationScoped
public class Records {
    public static final String DATA_SOURCE = "java:jboss/datasources/Querymark";

    @PersistenceContext
    private EntityManager entities;

    public <T> T find(Class<T> type, long id) {
        T entity = entities.find(type, id);
        if (entity == null) {
            throw RefusedException.notFound();
        }
        return entity;
    }

    /** The entity as it is now, which nobody else can change until the transaction ends. */
    public <T extends Stored> T lock(Class<T> type, long id) {
        String table = type.getSimpleName().replaceAll("(?<=.)(\\p{Upper})", "_$1");
        if (rows("SELECT id FROM " + table + " WHERE id = ?1 FOR NO KEY UPDATE", id)
                .isEmpty()) {
            throw RefusedException.notFound();
        }
        T entity = find(type, id);
        entities.refresh(entity);
        return entity;
    }

    /** Locks the entity, provided that it still has the version that its editor saw. */
    public <T extends Editable> T edit(Class<T> type, long id, long version, String thing) {
        T entity = lock(type, id);
        if (entity.getVersion() != version) {
            throw RefusedException.conflict(thing);
        }
        return entity;
    }

    public <T> T add(T entity) {
        entities.persist(entity);
        return entity;
    }

    public void remove(Object entity) {
        entities.remove(entity);
    }

    public <T> TypedQuery<T> query(Class<T> type, String jpql, Object... parameters) {
        TypedQuery<T> query = entities.createQuery(jpql, type);
        bind(query, parameters);
        return query;
    }

    public <T> List<T> list(Class<T> type, String jpql, Object... parameters) {
        return query(type, jpql, parameters).getResultList();
    }

    public <T> Optional<T> first(Class<T> type, String jpql, Object... parameters) {
        return query(type, jpql, parameters).setMaxResults(1).getResultList().stream()
                .findFirst();
    }

    public long count(String jpql, Object... parameters) {
        return query(Long.class, jpql, parameters).getSingleResult();
    }

    /** Runs a query in PostgreSQL's own SQL. */
    public List<?> rows(String sql, Object... parameters) {
        return bind(entities.createNativeQuery(sql), parameters).getResultList();
    }

    /** Runs a statement in PostgreSQL's own SQL, and returns the number of rows that it changed. */
    @Transactional
    public int execute(String sql, Object... parameters) {
        return bind(entities.createNativeQuery(sql), parameters).executeUpdate();
    }

    /** Writes out and forgets the entities read so far, which keeps a long transaction small. */
    public void release() {
        entities.flush();
        entities.clear();
    }

    /**
     * For a transaction that writes thousands of rows. A plan that PostgreSQL cached while a table was small would scan
     * all of that table for each of them.
     */
    public void planAfresh() {
        execute("SET LOCAL plan_cache_mode = force_custom_plan");
    }

    /** For operations that must not hold a transaction while they wait for the sandbox or hash a password. */
    @Transactional
    public <T> T inTransaction(Supplier<T> work) {
        return work.get();
    }

    @Transactional
    public void transact(Runnable work) {
        work.run();
    }

    private static Query bind(Query query, Object... parameters) {
        for (int i = 0; i < parameters.length; i++) {
            query.setParameter(i + 1, parameters[i]);
        }
        return query;
    }
}
