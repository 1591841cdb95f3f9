select listed.* from (
    values
    (1365, 'Day-ahead Scheduling Reserve', 'charge', 'DASRChCr'),
    (1370, 'Day-ahead Operating Reserve', 'charge', 'ORCh'),
    (1375, 'Balancing Operating Reserve', 'charge', 'ORCh'),
    (2360, 'Synchronized Reserve (load response Tier 2)', 'credit', 'LRTier2Cr'),
    (2365, 'Day-ahead Scheduling Reserve', 'credit', 'DASRChCr'),
    (2366, 'Day-ahead Synchronized Reserve', 'credit', 'DASyncCr')
) as listed (line_item, line_item_name, direction, report)
