package org.querymark.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputFileTest {
    private static final String TEXT = "Zoë “Åberg”\nsecond line\n";

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "windows-1252,false"
    })
    void readsEveryCommonEncodingAndLineEnd(String charset, boolean marked) {
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
            byte[] bytes = ((marked ? "\uFEFF" : "") + TEXT.replace("\n", lineEnd)).getBytes(Charset.forName(charset));
            assertThat(InputFile.of("f", bytes).text(new Notes())).isEqualTo(TEXT);
        }
    }

    @Test
    void saysThatItAssumedWindows1252() {
        Notes notes = new Notes();
        InputFile.of("f", "a\nZoë".getBytes(StandardCharsets.ISO_8859_1)).text(notes);
        assertThat(notes.list()).singleElement().asString().contains("f, line 2", "Windows-1252", "`Zoë`");
    }

    @Test
    void refusesMixedEncodingsAtTheirLine() {
        byte[] mixed = {(byte) 0xC3, (byte) 0xA9, '\n', 'a', (byte) 0xE9, 'b'};
        assertThatThrownBy(() -> InputFile.of("f", mixed).text(new Notes()))
                .hasMessageStartingWith("f, line 2: the file mixes");
    }

    @Test
    void namesWhatABinaryFileIs() {
        assertThatThrownBy(() -> InputFile.ofText("f", "%PDF-1.7").text(new Notes()))
                .hasMessageContaining("PDF");
        assertThatThrownBy(() -> InputFile.ofText("f", "PGDMP\1").text(new Notes()))
                .hasMessageContaining("pg_restore -f");
    }

    @Test
    void refusesAFileOverTheLimit() {
        assertThatThrownBy(() -> InputFile.of("f", new byte[FileLimits.FILE_BYTES + 1]))
                .hasMessage("f: it is larger than the limit of 50 MB.");
    }

    @Test
    void refusesAZipThatUnpacksToTooMuch() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("a.sql"));
            byte[] megabyte = new byte[FileLimits.MEGABYTE];
            for (int i = 0; i <= FileLimits.UNPACKED_BYTES / megabyte.length; i++) {
                zip.write(megabyte);
            }
        }
        assertThatThrownBy(() -> Folder.unzip(InputFile.of("z", bytes.toByteArray())))
                .hasMessageContaining("limit of 150 MB");
    }

    @Test
    void refusesAZipThatIsCutShort() {
        byte[] zip = Zips.pack(List.of(InputFile.ofText("a.sql", TEXT)));
        assertThatThrownBy(() -> Folder.unzip(InputFile.of("z", Arrays.copyOf(zip, zip.length - 30))))
                .hasMessageContaining("cut short");
    }

    @Test
    void noPathLeadsOutOfAZip() {
        Folder folder = Folder.unzip(InputFile.of("z", Zips.pack(List.of(InputFile.ofText("a.sql", TEXT)))));
        assertThatThrownBy(() -> folder.file("../pom.xml")).hasMessageContaining("no such file in z");
    }
}
