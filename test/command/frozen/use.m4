divnum
divert(0)greet(<<you>>)level popdef(<<level>>)level size(abc) len(abc) indir() defn(<<café>>) # level // level
