package io.huffstream.internal.salvage;

import static org.assertj.core.api.Assertions.assertThat;

import io.huffstream.FramedFile;
import io.huffstream.files.Damage;
import io.huffstream.internal.choice.Coding;
import io.huffstream.internal.frame.FrameEncoder;
import io.huffstream.internal.frame.FrameHeader;
import io.huffstream.internal.frame.ReadLimits;
import io.huffstream.internal.salvage.Frames.Outcome;
import io.huffstream.internal.salvage.Frames.Part;
import io.huffstream.testing.Source;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The streams are ABCDEF, UVWXYZ, and ABMNOP, which starts as the first does. A small letter is that frame with a
 * damaged body. After a letter, / cuts the frame short and _ wipes it. # is junk, longer than a stream.
 */
class OrderTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            a retried upload,                     ABCD/BCDEF,         ABCDEF,        ''
            a retry from the start,               ABCD/ABCDEF,        ABCDEF,        ''
            a retry at a frame border,            ABCABCDEF,          ABCDEF,        ''
            a retry in the first frame,           A/ABCDEF,           ABCDEF,        ''
            a retry in the last frame,            ABCDEF/ABCDEF,      ABCDEF,        ''
            a retry after the end,                ABCDEFDEF,          ABCDEF,        ''
            a retry that is cut too,              ABCDEFDE/,          ABCDEF,        ''
            two retries,                          ABC/BCDE/CDEF,      ABCDEF,        ''
            a retry after junk,                   ABC#BCDEF,          ABCDEF,        ''
            a retry that mends damage,            AbCD/BCDEF,         ABCDEF,        ''
            a retry that has damage,              ABCD/BcDEF,         ABCDEF,        ''
            a retry from the stream before,       ABCDEFUVW/EFUVWXYZ, ABCDEFUVWXYZ,  ''
            a retry of a whole stream and more,   ABCDEFUVWXYZFUVWXYZ, ABCDEFUVWXYZ, ''
            a late frame behind junk,             ACD#BEF,            ABCDEF,        ''
            a late frame before junk,             ACDB#EF,            ABCDEF,        ''
            a late start behind junk,             CDEF#AB,            ABCDEF,        ''
            a late frame behind damage,           ACdEBF,             ABCEF,         3:1
            a first frame sent again,             aBCDEFA,            ABCDEF,        ''
            all backwards,                        FEDCBA,             ABCDEF,        ''
            an early frame between holes,         AECF,               ACEF,          1:1 2:1
            a fragment and a stream,              BCUVWXYZ,           BCUVWXYZ,      0:1 2:?
            a tail and a stream,                  EFUVWXYZ,           EFUVWXYZ,      0:4
            a fragment and a cut stream,          DEUV,               DEUV,          0:3 2:? 4:?
            a fragment and a damaged stream,      BUvWXYZ,            BUWXYZ,        0:1 1:? 2:1
            a fragment and a shuffled stream,     BCUWVXYZ,           BCUVWXYZ,      0:1 2:?
            a cut stream and a shuffled one,      AXUVWYZ,            AUVWXYZ,       1:?
            a hole that another stream would fit, ACDUVWXYZ,          ACDUVWXYZ,     1:1 3:?
            a hole that a fragment would fit,     ACDVWX,             ACDVWX,        1:1 3:? 6:?
            damage that a stray frame would fit,  AbCDEFV,            ACDEFV,        1:1 5:1 6:?
            streams that start alike,             ABCABMNOP,          ABCABMNOP,     3:?
            a hole in the part that is alike,     ACDABMNOP,          ACDABMNOP,     1:1 3:?
            equal streams,                        ABCDEFABCDEF,       ABCDEFABCDEF,  ''
            equal streams and a repeat,           ABCDEFFABCDEF,      ABCDEFABCDEF,  ''
            equal streams both shuffled,          BACDFEBADCEF,       ABCDEFABCDEF,  ''
            damage in the first of equals,        AbCDEFABCDEF,       ACDEFABCDEF,   1:1
            damage in the second of equals,       ABCDEFAbCDEF,       ABCDEFACDEF,   7:1
            damage in the middle of three,        ABCDEFABC_DEFABCDEF, ABCDEFABDEFABCDEF, 8:1
            the first of equals without a head,   aBCDEFABCDEF,       BCDEFABCDEF,   0:1
            the second of equals without a head,  ABCDEFA_BCDEF,      ABCDEFBCDEF,   6:1
            the first of equals without an end,   ABCDEF_ABCDEF,      ABCDEABCDEF,   5:?
            a wipe across equal streams,          ABCDE_F_A_BCDEF,    ABCDBCDEF,     4:?
            the second of equals cut short,       ABCDEFAB,           ABCDEFAB,      8:?
            """)
    void inEitherVersion(String name, String source, String kept, String losses) throws IOException {
        for (int version = 1; version <= 3; version++) {
            check(source, kept, losses, version, true);
            check(source, kept, losses, version, false);
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            a splice,                          ABCXYZ,        ABCXYZ,        3:?
            a tail and a head that would fit,  DEFUVW,        DEFUVW,        0:3 6:?
            a stray frame that would fit,      ACDEFV,        ACDEFV,        1:1 5:1 6:?
            a stray frame in a stream,         ABWCDEF,       ABCDEFW,       6:2 7:?
            two streams in turn,               AUBVCWDXEYFZ,  ABCDEFUVWXYZ,  ''
            a frame behind another stream,     ACDEFUVWXYZB,  ABCDEFUVWXYZ,  ''
            """)
    void theChainTellsStreamsApartWhereTheirPlacesDoNot(String name, String source, String kept, String losses)
            throws IOException {
        check(source, kept, losses, 2, true);
    }

    private static void check(String source, String kept, String losses, int version, boolean stored)
            throws IOException {
        Map<Character, Part> frames = new HashMap<>();
        for (String letters : List.of("ABCDEF", "UVWXYZ", "ABMNOP")) {
            byte[] data = Frames.data(6, stored, letters.charAt(5));
            if (letters.contains("M")) {
                System.arraycopy(Frames.data(6, stored, 'F'), 0, data, 0, 2 * Frames.SIZE);
            }
            List<Part> parts = Frames.of("", data, version);
            for (int i = 0; i < 6; i++) {
                Part part = parts.get(i);
                frames.put(letters.charAt(i), new Part("" + letters.charAt(i), part.encoded(), part.decoded()));
            }
        }
        List<Part> parts = new ArrayList<>();
        for (char letter : source.toCharArray()) {
            Part part = letter == '/' || letter == '_'
                    ? parts.remove(parts.size() - 1)
                    : frames.get(Character.toUpperCase(letter));
            parts.add(
                    switch (letter) {
                        case '#' -> Frames.junk(1009);
                        case '/' -> part.cut(part.encoded().length - 9);
                        case '_' -> part.wiped();
                        default -> Character.isLowerCase(letter) ? part.damaged() : part;
                    });
        }
        Outcome outcome = Frames.salvage(parts);
        String where = "version " + version + (stored ? ", stored: " : ": ") + outcome.damage();
        assertThat(String.join("", Frames.names(outcome.output(), parts)))
                .as(where)
                .isEqualTo(kept);
        assertThat(outcome.losses()).as(where).isEqualTo(losses);
        assertThat(outcome.damage().isEmpty()).as(where).isEqualTo(source.equals(kept) && losses.isEmpty());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aFrameIsPutBackFrom64FramesOnAndElseKeptWhereItStands(int version) throws IOException {
        List<Part> stream = Frames.of("a", Frames.data(200, true, 1), version);
        List<Part> source = new ArrayList<>(stream);
        Collections.rotate(source.subList(10, 75), -1);
        assertThat(Frames.salvage(source).output()).isEqualTo(Frames.decoded(stream));

        Collections.swap(source, 74, 75);
        Outcome outcome = Frames.salvage(source);
        assertThat(outcome.output()).isEqualTo(Frames.decoded(source));
        assertThat(outcome.losses()).isEqualTo("10:1");
        assertThat(outcome.damage().get(1).cause()).contains("too late", "byte 7,500 of the output");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aRetryMayGoFurtherBackThanFramesAreHeld(int version) throws IOException {
        List<Part> stream = Frames.of("a", Frames.data(400, false, 1), version);
        for (int from : new int[] {0, 1, 150}) {
            List<Part> source = new ArrayList<>(stream.subList(0, 300));
            source.add(stream.get(300).cut(35));
            source.addAll(stream.subList(from, 400));
            Outcome outcome = Frames.salvage(source);
            assertThat(outcome.output()).isEqualTo(Frames.decoded(stream));
            assertThat(outcome.losses()).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void longEqualStreamsAreBothKeptThoughTheirJointIsWiped(int version) throws IOException {
        List<Part> stream = Frames.of("a", Frames.data(200, false, 1), version);
        List<Part> source = new ArrayList<>(stream);
        source.addAll(stream);
        for (int i = 198; i < 203; i++) {
            source.set(i, source.get(i).wiped());
        }
        assertThat(Frames.salvage(source).output()).isEqualTo(Frames.decoded(source));
    }

    /** In version 1 the frames of the two fit each other, wherever the held ones happen to end. */
    @Test
    void noFragmentIsJoinedToTheLongStreamThatFollowsIt() throws IOException {
        List<Part> first = Frames.of("a", Frames.data(140, true, 1), 1);
        List<Part> second = Frames.of("b", Frames.data(140, true, 2), 1);
        for (int i = 1; i < 70; i++) {
            for (List<Part> fragment : List.of(first.subList(i, i + 3), first.subList(1, 1 + i))) {
                List<Part> source = new ArrayList<>(fragment);
                source.addAll(second);
                assertThat(Frames.salvage(source).output()).as("%s", fragment).isEqualTo(Frames.decoded(source));
            }
        }
    }

    @Test
    void whatIsHeldBackStaysWithinTheMemoryLimit() throws IOException {
        int frame = 32 << 10;
        int limit = 256 << 10;
        byte[] data = FramedFile.noise(60 * frame, 1);
        byte[] file = FramedFile.of(data, frame).flipped(frame + frame / 2);
        Source source = new Source(file);
        int[] mostHeld = {0};
        ByteArrayOutputStream output = new ByteArrayOutputStream() {
            @Override
            public synchronized void write(byte[] bytes, int from, int length) {
                mostHeld[0] = Math.max(mostHeld[0], source.position() - size());
                super.write(bytes, from, length);
            }
        };
        Salvage.run(source, output, new ReadLimits(limit >> 10, Long.MAX_VALUE));
        assertThat(output.size()).isEqualTo(data.length - frame);
        // Beyond the limit there are two frames, the damaged one, and the scanner's window.
        assertThat(mostHeld[0]).isBetween(limit, limit + 5 * frame);
    }

    @ParameterizedTest
    @CsvSource({"2,4,true", "2,6,false", "3,16,true", "3,18,false"})
    void versionThreeHoldsFourTimesAsManyOfTheLargestFrames(int version, int late, boolean putBack) throws IOException {
        byte[] zeros = new byte[FrameHeader.MAX_DECODED_LENGTH];
        FrameEncoder encoder = new FrameEncoder(new Coding(version, 1, 1, false, false));
        List<byte[]> frames = new ArrayList<>();
        FrameHeader before = null;
        for (int left = late + 2; left >= 0; left--) {
            ByteArrayOutputStream frame = new ByteArrayOutputStream();
            encoder.encodeBody(zeros, 0, zeros.length, left == 0);
            before = encoder.writeFrame(before, frame);
            frames.add(frame.toByteArray());
        }
        frames.add(1 + late, frames.remove(1));
        Salvage.Result result = Salvage.run(
                new Source(FramedFile.join(frames)),
                OutputStream.nullOutputStream(),
                new ReadLimits(-1, Long.MAX_VALUE));
        assertThat(result.frames()).isEqualTo(frames.size());
        assertThat(result.losses().stream().noneMatch(loss -> loss.cause().contains("too late")))
                .isEqualTo(putBack);
    }

    @Test
    void theReportDoesNotGrowWithoutEnd() {
        Losses losses = new Losses();
        for (long i = 0; i < 2 * Losses.MOST; i++) {
            losses.add(new Loss(10 * i, 3, 7 * i, 2, "damaged data"));
        }
        List<Loss> list = losses.toList();
        assertThat(list).hasSize(Losses.MOST + 1);
        assertThat(list.get(Losses.MOST))
                .isEqualTo(new Loss(
                        10L * Losses.MOST, 0, 7L * Losses.MOST, Damage.UNKNOWN, "100,000 more places are not listed"));
    }
}
