import { Column, Entity, JoinColumn, ManyToOne, PrimaryColumn, type Relation } from 'typeorm';

const Text = () => Column('varchar', { nullable: true });

abstract class Stamped {
  @PrimaryColumn('varchar') id: string;
  @Column('int') version: number;
  @Text() createdAt: string;
  @Text() updatedAt: string;
}

@Entity('accounts')
export class Account extends Stamped {
  @Text() timeZone: string;
}

@Entity('members')
export class Member {
  @PrimaryColumn('varchar') accountId: string;
  @PrimaryColumn('varchar') userId: string;
  @Text() role: string;
  @ManyToOne(() => Account) @JoinColumn({ name: 'accountId' }) account: Relation<Account>;
}

@Entity('animals')
export class Animal extends Stamped {
  @Text() accountId: string;
  @Text() name: string;
  @Text() reference: string;
  @Text() species: string;
  @Text() speciesDetail: string;
  @Text() breed: string;
  @Text() colour: string;
  @Text() temperament: string;
  @Column('simple-json') nicknames: string[];
  @Text() sex: string;
  @Column({ nullable: true }) neutered: boolean;
  @Text() dateOfBirth: string;
  @Column() dateOfBirthEstimated: boolean;
  @Text() dateOfDeath: string;
  @Text() microchip: string;
  @Text() status: string;
  @Text() nameKey: string;
  @Column('varchar', { select: false }) referenceKey: string;
  @Column('int', { select: false }) live: number;
}

@Entity('weights')
export class Weight extends Stamped {
  @Text() accountId: string;
  @Text() animalId: string;
  @Column('double') value: number;
  @Text() unit: string;
  @Column('double') grams: number;
  @Text() measuredOn: string;
  @Text() time: string;
  @Text() note: string;
  @Text() sortKey: string;
}

@Entity('photos')
export class Photo {
  @PrimaryColumn('varchar') id: string;
  @Text() accountId: string;
  @Text() animalId: string;
}

@Entity('account_sequences')
export class Sequence {
  @PrimaryColumn('varchar') id: string;
  @Column('bigint') value: number;
}

@Entity('changes')
export class Change {
  @PrimaryColumn('varchar') accountId: string;
  @PrimaryColumn('bigint') sequence: number;
  @Text() type: string;
  @Text() resourceId: string;
  @Text() animalId: string;
  @Text() action: string;
  @Text() at: string;
  @Text() userId: string;
  @Text() fields: string;
}
