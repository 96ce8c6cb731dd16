# Run `./querymark package` first: this image only unpacks what that builds.
FROM eclipse-temurin:17-jre

ADD target/querymark-*.tar.gz /opt/
RUN ln -s /opt/querymark-*/querymark /usr/local/bin/querymark \
    && useradd --uid 10001 --create-home querymark \
    && install --directory --owner querymark /data

USER 10001
ENV QUERYMARK_DATA=/data
VOLUME /data
EXPOSE 8080
HEALTHCHECK --start-period=2m CMD ["bash", "-c", "exec 3<>/dev/tcp/127.0.0.1/8080 && printf 'GET /health HTTP/1.0\\r\\nHost: localhost\\r\\n\\r\\n' >&3 && head -n 1 <&3 | grep -q ' 200 '"]
ENTRYPOINT ["querymark"]
CMD ["serve", "--host", "0.0.0.0"]
