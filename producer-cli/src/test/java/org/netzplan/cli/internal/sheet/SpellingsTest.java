package org.netzplan.cli.internal.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.netzplan.cli.internal.text.DecimalMark;

/** Dates, times, weekdays and lengths of time as they are written around the world. */
class SpellingsTest {
    @ParameterizedTest
    @CsvSource({
        "en-US,MDY", "en-GB,DMY", "de-DE,DMY", "fr-FR,DMY", "es-ES,DMY", "it-IT,DMY", "pt-BR,DMY", "nl-NL,DMY",
        "sv-SE,YMD", "da-DK,DMY", "pl-PL,DMY", "tr-TR,DMY", "ru-RU,DMY", "ja-JP,YMD", "zh-CN,YMD", "ko-KR,YMD"
    })
    void readsWhatEachCountryWrites(String country, DateOrder order) {
        for (FormatStyle style : List.of(FormatStyle.SHORT, FormatStyle.MEDIUM, FormatStyle.LONG)) {
            Locale locale = Locale.forLanguageTag(country);
            for (int month = 1; month <= 12; month++) {
                LocalDateTime time = LocalDateTime.of(2027, month, 2 * month, 2 * month - 2, 5);
                String written = DateTimeFormatter.ofLocalizedDate(style)
                                .withLocale(locale)
                                .format(time) + " "
                        + DateTimeFormatter.ofLocalizedTime(FormatStyle.SHORT)
                                .withLocale(locale)
                                .format(time);
                assertThat(DateText.of(written)).as(written).isNotNull();
                assertThat(DateText.of(written).in(order)).as(written).hasToString(time.toString());
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2027-03-05T08:00:30.5+01:00|2027-03-05T08:00:30+01:00",
                "2027-03-05 08:00 UTC|2027-03-05T08:00UTC",
                "2027-03-05T24:00|2027-03-06T00:00",
                "20270305|2027-03-05",
                "20270305T0830|2027-03-05T08:30",
                "05-Mar-27|2027-03-05",
                "5. Mrz 27 14:00 Uhr|2027-03-05T14:00",
                "Fri 5/3/27|2027-03-05",
                "mar 02/03/2027|2027-03-02",
                "Friday, March 5th, 2027 at 2 pm|2027-03-05T14:00",
                "2027 March 05 8:00 AM|2027-03-05T08:00",
                "05/03/2027 14h30|2027-03-05T14:30"
            })
    void readsOtherForms(String written, String meant) {
        assertThat(DateText.of(written).in(DateOrder.DMY)).hasToString(meant);
    }

    @ParameterizedTest
    @ValueSource(strings = {"5 March", "3/5 08:00", "March 2027", "week 12", "2027-03-05 25:00", "2027-03-05 noon"})
    void refusesWhatIsNoWholeDate(String written) {
        assertThat(DateText.of(written)).isNull();
    }

    @ParameterizedTest
    @CsvSource({"3/4/27,true", "03-04-2027,true", "3/3/27,false", "13/4/27,false", "3.4.2027,false", "2027/03/04,false"
    })
    void knowsWhenDayAndMonthCouldBeSwapped(String written, boolean ambiguous) {
        assertThat(DateText.of(written).isAmbiguous()).isEqualTo(ambiguous);
    }

    @Test
    void readsTheNumberThatASpreadsheetKeeps() {
        assertThat(CellDate.ofSerial(new BigDecimal("46451.3333333333"))).hasToString("2027-03-05T08:00");
        assertThat(CellDate.ofSerial(new BigDecimal("480"))).isNull();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Mon-Fri|12345",
                "monday to thursday, Sat|12346",
                "Mo.\u2013Fr.|12345",
                "Di Do|24",
                "lun-ven|12345",
                "Sun-Tue|127",
                "1-3;6|1236",
                "Weekdays|12345",
                "weekend|67",
                "daily|1234567"
            })
    void readsDaysOfTheWeek(String written, String numbers) {
        assertThat(CalendarWords.days(written).stream()
                        .map(DayOfWeek::getValue)
                        .map(String::valueOf)
                        .collect(Collectors.joining()))
                .isEqualTo(numbers);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,5 h|5400",
                "1h30|5400",
                "1 hr 30 mins|5400",
                "1:30|5400",
                "0:01:30|90",
                "90 Sek.|90",
                "about 5 h|0"
            })
    void readsLengthsOfTime(String written, double seconds) {
        assertThat(SpanText.parts(written).stream()
                        .mapToDouble(
                                part -> part.amount().value(DecimalMark.POINT).doubleValue()
                                        * part.unit().seconds())
                        .sum())
                .isEqualTo(seconds);
    }
}
