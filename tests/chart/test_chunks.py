def test_the_cheap_mode_stops_at_chunks(italian):
    sentence = "Il gatto nero dorme sul tavolo."
    result = italian.parse(sentence, chunks=True)
    assert [phrase.cat for phrase in result.best.tree if phrase.parent < 0] == ["np", "v", "pp", "stop"]
    assert (result.status, result.diagnosis.cause) == ("partial", "chunks")
    assert result.stats.tasks < italian.parse(sentence).stats.tasks
