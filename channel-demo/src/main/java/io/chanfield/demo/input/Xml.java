package io.chanfield.demo.input;

import io.chanfield.internal.Require;
import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.Locale;
import java.util.MissingResourceException;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Walks the elements of an XML file. It reads no DTD and resolves no entities. */
public final class Xml {
    private static final int MAX_DEPTH = 100;
    private static final int MAX_TAG_LENGTH = 1 << 20;

    /** For mistakes with namespaces, the JDK's parser gives an address, a key and its arguments in place of a sentence. */
    private static final Pattern MESSAGE_KEY = Pattern.compile("http\\S*#(\\w+)\\??(.*)");

    @FunctionalInterface
    public interface Format<T> {
        /** Starts at the root element. */
        T read(Xml xml) throws XMLStreamException, IOException;
    }

    private final XMLStreamReader xml;
    private final Limited text;
    private final StringBuilder preamble = new StringBuilder();
    private String namespace = "";
    private int depth;

    private Xml(XMLStreamReader xml, Limited text) {
        this.text = text;
        this.xml = xml;
    }

    /** A mistake is refused with the file's name and the place. */
    public static <T> T read(String name, Reader text, Format<T> format) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        XMLStreamReader parser = null;
        try {
            Limited limited = new Limited(text);
            parser = factory.createXMLStreamReader(limited);
            Xml xml = new Xml(parser, limited);
            xml.nextChild(0);
            limited.doctypeIsRead = true;
            xml.namespace = Objects.requireNonNullElse(parser.getNamespaceURI(), "");
            T reading = format.read(xml);
            while (parser.hasNext()) {
                parser.next(); // A second document after the first is a mistake, not something to pass over.
            }
            return reading;
        } catch (XMLStreamException e) {
            throw new IllegalArgumentException(
                    where(name, e.getLocation()) + "expected well-formed XML: " + inWords(e), e);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    where(name, parser == null ? null : parser.getLocation()) + e.getMessage(), e);
        } catch (MissingResourceException e) {
            // The JDK lacks the text of some of its messages about a DTD.
            throw new IllegalArgumentException(name + ": expected well-formed XML, but its DOCTYPE has a mistake", e);
        }
    }

    /** Passes the blanks at the start of a text, which XML forbids, and returns the next character without taking it. */
    public static int skipBlanks(BufferedReader text) throws IOException {
        int first;
        do {
            text.mark(1);
            first = text.read();
        } while (Character.isWhitespace(first));
        text.reset();
        return first;
    }

    /** The comments above the root element. */
    public String preamble() {
        return preamble.toString();
    }

    public int depth() {
        return depth;
    }

    public long line() {
        return xml.getLocation().getLineNumber();
    }

    public String element() {
        return xml.getLocalName().toLowerCase(Locale.ROOT);
    }

    /** Whether the element has this name, in the root's namespace or in none. */
    public boolean is(String element) {
        String own = Objects.requireNonNullElse(xml.getNamespaceURI(), "");
        return xml.getLocalName().equalsIgnoreCase(element) && (own.isEmpty() || own.equals(namespace));
    }

    /** Moves to the next child of the element that is open at a depth, and returns false at that element's end. */
    public boolean nextChild(int parentDepth) throws XMLStreamException {
        boolean found = nextWithin(parentDepth);
        while (found && depth > parentDepth + 1) {
            found = nextWithin(parentDepth);
        }
        return found;
    }

    /** The same for children, their children, and so on. */
    public boolean nextWithin(int parentDepth) throws XMLStreamException {
        while (depth >= parentDepth) {
            int event = xml.next();
            if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                Require.between("the depth of nested elements", ++depth, 1, MAX_DEPTH);
                return true;
            } else if (event == XMLStreamConstants.DTD) {
                text.doctypeIsRead = true;
            } else if (event == XMLStreamConstants.COMMENT && depth == 0 && preamble.length() < MAX_TAG_LENGTH) {
                preamble.append(xml.getText());
            }
        }
        return false;
    }

    public String text() throws XMLStreamException {
        depth--;
        return xml.getElementText().strip();
    }

    /** An attribute with a prefix belongs to another namespace. */
    public Optional<String> find(String key) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (xml.getAttributeLocalName(i).equalsIgnoreCase(key)
                    && Objects.requireNonNullElse(xml.getAttributePrefix(i), "").isEmpty()) {
                return Optional.of(xml.getAttributeValue(i).strip());
            }
        }
        return Optional.empty();
    }

    public String attribute(String key) {
        return find(key)
                .orElseThrow(() -> new IllegalArgumentException(
                        "expected the attribute " + key + " in <" + xml.getLocalName() + ">"));
    }

    public double number(String key) {
        return Require.decimal(key, attribute(key));
    }

    private static String inWords(XMLStreamException e) {
        String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
        Matcher key = MESSAGE_KEY.matcher(cause);
        if (!key.matches()) {
            return cause;
        }
        String[] names = key.group(2).split("&", -1);
        return switch (key.group(1)) {
            case "ElementPrefixUnbound", "AttributePrefixUnbound" ->
                "the prefix of '" + names[Math.min(1, names.length - 1)] + "' is not declared by an xmlns attribute";
            case "AttributeNotUnique", "AttributeNSNotUnique" ->
                "<" + names[0] + "> has the attribute '" + names[Math.min(1, names.length - 1)] + "' twice";
            default ->
                key.group(1).replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT) + " ("
                        + String.join(", ", names) + ")";
        };
    }

    private static String where(String name, Location at) {
        return name + (at == null ? "" : ", line " + at.getLineNumber() + ", column " + at.getColumnNumber()) + ": ";
    }

    /** Refuses a huge attribute or text before the parser holds it, and an open DOCTYPE before it prints a stack trace. */
    private static final class Limited extends FilterReader {
        private int sinceTag;
        private boolean hasDoctype;
        private boolean doctypeIsRead;

        Limited(Reader text) {
            super(text);
        }

        @Override
        public int read(char[] into, int offset, int length) throws IOException {
            int count = super.read(into, offset, length);
            for (int i = offset; i < offset + count; i++) {
                sinceTag = into[i] == '<' ? 0 : sinceTag + 1;
                hasDoctype |= sinceTag == 2 && into[i] == 'D';
            }
            if (count < 0 && hasDoctype && !doctypeIsRead) {
                throw new IllegalArgumentException("expected well-formed XML, but the file ends within its DOCTYPE");
            }
            Require.between("the length of a tag and its text", sinceTag, 0, MAX_TAG_LENGTH);
            return count;
        }
    }
}
