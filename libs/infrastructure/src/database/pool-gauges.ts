import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { Metrics } from '#application/metrics/metrics';
import { DatabaseSettings } from './database-settings.js';
import { MysqlPool } from './mysql-pool.js';

@Injectable()
export class PoolGauges {
  constructor(dataSource: DataSource, settings: DatabaseSettings, metrics: Metrics) {
    if (!settings.mysql) return;
    const pool = new MysqlPool(dataSource);

    metrics.gauge({ name: 'pool_size', help: 'The most connections to MySQL' }, () => [
      { value: settings.poolSize },
    ]);
    metrics.gauge({ name: 'pool_connections', help: 'Open to MySQL', labels: ['state'] }, () => {
      const { idle, busy } = pool.usage();
      return [
        { labels: { state: 'idle' }, value: idle },
        { labels: { state: 'busy' }, value: busy },
      ];
    });
    metrics.gauge({ name: 'pool_waiting', help: 'Statements that wait for a connection' }, () => [
      { value: pool.usage().waiting },
    ]);
  }
}
