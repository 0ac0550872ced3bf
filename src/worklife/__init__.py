"""Working life tables and labour force projections."""
