from swapreach.formats.common.proposal import Findings


def test_two_doubts_about_a_repeated_option_give_all_its_values_once():
    findings = Findings("form.csv")
    findings.doubt("one", wish_columns=("A", "B"))
    findings.doubt("another", wish_columns=("B", "C"), shared=True)
    words = "--wish-column A --wish-column B --wish-column C --shared"
    assert findings.proposal.arguments == tuple(words.split())
