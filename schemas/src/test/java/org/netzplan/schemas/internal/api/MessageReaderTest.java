package org.netzplan.schemas.internal.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.HexFormat;
import org.apache.avro.Schema;
import org.junit.jupiter.api.Test;
import org.netzplan.schemas.Activity;
import org.netzplan.schemas.Rule;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.Status;
import org.netzplan.schemas.internal.api.terms.MalformedMessageException;
import org.netzplan.schemas.internal.decoder.BodyReader;

class MessageReaderTest {
    private static ScheduleRequest read(String moreFields, String json) throws IOException {
        Schema writer = Samples.requestSchema(moreFields);
        return MessageType.REQUEST.reader(writer).read(Samples.body(writer, json), 0);
    }

    @Test
    void fieldsThatTheSenderLacksGetDefaultsOfTheirOwn() throws IOException {
        Schema writer = Samples.requestSchema("");
        BodyReader<ScheduleRequest> reader = MessageType.REQUEST.reader(writer);
        byte[] body = Samples.body(writer, "{'requestId':'r'}");
        reader.read(body, 0).getOptions().setRule(Rule.WCS);
        assertThat(reader.read(body, 0))
                .isEqualTo(ScheduleRequest.newBuilder().setRequestId("r").build());
    }

    @Test
    void passesOverNewFieldsFollowsAnotherOrderAndWidensNumbers() throws IOException {
        ScheduleRequest request = read(
                ",{'name':'notes','type':{'type':'map','values':['null','double',{'type':'array','items':'string'}]}},"
                        + "{'name':'activities','type':{'type':'array','items':{'type':'record','name':'Activity','fields':["
                        + "{'name':'duration','type':'int'},{'name':'release','type':'int'},{'name':'id','type':['null','string']}]}}}",
                "{'requestId':'r','notes':{'a':{'array':['x']},'b':{'double':1.5}},'activities':[{'duration':3,'release':2,'id':{'string':'mix'}}]}");
        assertThat(request.getActivities())
                .containsExactly(Activity.newBuilder()
                        .setId("mix")
                        .setDuration(3)
                        .setRelease(2L)
                        .build());
    }

    @Test
    void anUnknownSymbolInARequestIsRefusedOnlyWhenItIsUsed() throws IOException {
        String options = ",{'name':'options','type':{'type':'record','name':'Options','fields':["
                + "{'name':'rule','type':{'type':'enum','name':'Rule','symbols':['MAGIC','WCS']}}]}}";
        assertThat(read(options, "{'requestId':'r','options':{'rule':'WCS'}}")
                        .getOptions()
                        .getRule())
                .isEqualTo(Rule.WCS);
        assertThatThrownBy(() -> read(options, "{'requestId':'r','options':{'rule':'MAGIC'}}"))
                .isInstanceOfSatisfying(MalformedMessageException.class, fault -> {
                    assertThat(fault.path()).isEqualTo("options.rule");
                    assertThat(fault.requestId()).isEqualTo("r");
                })
                .hasMessageContainingAll("MAGIC", "LST");
    }

    @Test
    void anUnknownSymbolInAnEventBecomesTheDefault() throws IOException {
        Schema newer =
                Samples.schema("{'type':'record','name':'ScheduleEvent','fields':[{'name':'requestId','type':'string'},"
                        + "{'name':'status','type':{'type':'enum','name':'Status','symbols':['LATER']}},"
                        + "{'name':'method','type':{'type':'enum','name':'Method','symbols':['AUTO']}},"
                        + "{'name':'engineVersion','type':'string'},{'name':'solveMicros','type':'long'}]}");
        byte[] body = Samples.body(
                newer, "{'requestId':'r','status':'LATER','method':'AUTO','engineVersion':'9','solveMicros':1}");
        assertThat(MessageType.EVENT.reader(newer).read(body, 0).getStatus()).isEqualTo(Status.UNKNOWN);
        assertThatThrownBy(() -> MessageType.REQUEST.reader(newer).read(body, 0))
                .hasMessageContaining("not a ScheduleRequest");
    }

    @Test
    void namesTheFieldThatDoesNotFit() {
        String resources =
                ",{'name':'resources','type':{'type':'array','items':{'type':'record','name':'Resource','fields':["
                        + "{'name':'id','type':'string'},{'name':'capacity','type':['int','string']}]}}}";
        assertThatThrownBy(
                        () -> read(
                                resources,
                                "{'requestId':'r','resources':[{'id':'a','capacity':{'int':1}},{'id':'b','capacity':{'string':'2'}}]}"))
                .isInstanceOfSatisfying(MalformedMessageException.class, fault -> assertThat(fault.path())
                        .isEqualTo("resources[1].capacity"))
                .hasMessageContaining("must be int");
    }

    @Test
    void refusesTextThatIsNotUtf8() {
        assertThatThrownBy(() ->
                        MessageType.REQUEST.reader(Samples.requestSchema("")).read(new byte[] {2, (byte) 0xE4}, 0))
                .hasMessageContaining("UTF-8");
    }

    @Test
    void boundsUnknownFieldsThatTakeNoBytesOrNestWithoutEnd() {
        Schema nulls = Samples.requestSchema(",{'name':'x','type':{'type':'array','items':'null'}}");
        assertThatThrownBy(() ->
                        MessageType.REQUEST.reader(nulls).read(HexFormat.of().parseHex("0080808080040000"), 0))
                .isInstanceOf(MalformedMessageException.class);
        Schema endless = Samples.requestSchema(",{'name':'x','type':'ScheduleRequest'}");
        assertThatThrownBy(() -> MessageType.REQUEST.reader(endless).read(new byte[10_000], 0))
                .hasMessageContaining("too deeply");
    }
}
