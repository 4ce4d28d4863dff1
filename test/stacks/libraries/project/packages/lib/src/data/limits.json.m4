{ "size": m4_eval(2 ** 10) }
